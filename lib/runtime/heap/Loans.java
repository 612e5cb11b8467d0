package vlift.runtime.heap;

import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;

/**
 * The places of one object that are lent to a context. Such a place has a shadow, but the real value is that
 * context's, so its plain code may write there. Whoever asks for the shadow first takes the place back.
 */
final class Loans {
    /** The context that has all of a collection: see {@link LentCollections}. */
    Context whole;
    /** The calls that are to pass before the next try for that, and after a failure. */
    int wait = LentCollections.FIRST_WAIT;
    int patience = LentCollections.FIRST_WAIT;
    boolean wasWalked;

    /** Beside the shadows. */
    private Context[] borrowers = {};

    static Loans of(Records.Entry entry) {
        if (entry.loans == null) {
            entry.loans = new Loans();
        }
        return entry.loans;
    }

    /** Whether the running context has the place. */
    @ForceInline
    static boolean isLent(Records.Entry entry, int at) {
        return entry.loans != null && entry.loans.borrower(at) == Strand.context();
    }

    @ForceInline
    Context borrower(int at) {
        return at < borrowers.length ? borrowers[at] : null;
    }

    /** For a write to a place that has a shadow: true if it may go to the real one. */
    @ForceInline
    static boolean lendsForWrite(Object base, Records.Entry entry, int at) {
        if (!entry.isLoose() || !isLent(entry, at) && !tryLending(base, entry, at)) {
            return false;
        }
        Run.noteEffect();
        Run.noteDetour();
        return true;
    }

    @DontInline
    private static boolean tryLending(Object base, Records.Entry entry, int at) {
        Slot slot = entry.slots == null ? null : entry.slots[at];
        if (entry.isCovered() || !Run.canSplit() || Strand.isSpeculating()
                || slot != null && (slot.isFinal || slot.platform || slot.untouched != null)) {
            return false;
        }
        // The write may yet throw.
        if (!WriteBack.cache(base, entry, at)) {
            return false;
        }
        of(entry).lend(entry, at);
        return true;
    }

    /** The real place has the running context's value. */
    void lend(Records.Entry entry, int at) {
        if (at >= borrowers.length) {
            borrowers = Arrays.copyOf(borrowers, entry.shadows.length);
        }
        borrowers[at] = Strand.context();
    }

    @DontInline
    void takeBack(Records.Entry entry, int at) {
        Object base = entry.get();
        Context borrower = borrowers[at].now();
        if (base != null && borrower != Context.NONE) {
            Object real = Shadows.getReal(base, entry.slots == null ? null : entry.slots[at], at);
            entry.shadows[at] =
                    asShadow(Choice.either(borrower, real, entry.birth.without(borrower), entry.shadows[at]));
        }
        // The real call that is open may be the borrower's, and write there again.
        if (!Strand.isInForeignCall() || borrower != Strand.context().now()) {
            end(entry, at);
        }
    }

    /** The shadow is up to date, or about to be replaced. */
    void end(Records.Entry entry, int at) {
        if (borrower(at) == null) {
            return;
        }
        if (whole != null) {
            LentCollections.noteArrays(entry, whole);
            whole = null;
        }
        borrowers[at] = null;
    }

    static Choice asShadow(Object value) {
        return value instanceof Choice choice ? choice : new Choice(new Context[] {Context.ALL}, new Object[] {value});
    }
}
