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
    private static final int FIRST_WAIT = 32;

    /** The context that has all of a collection. */
    Context whole;
    /** The calls that are to pass before the next try for that, and after a failure. */
    int wait = FIRST_WAIT;
    int patience = FIRST_WAIT;
    boolean wasWalked;

    /** Beside the shadows. */
    private Context[] borrowers = {};

    static Loans of(Records.Entry entry) {
        if (entry.loans == null) {
            entry.loans = new Loans();
        }
        return entry.loans;
    }

    /**
     * Whether a place of this object, whose entry may be null, is of a kind that can be lent. An element has no slot.
     */
    static boolean mayLend(Records.Entry entry, Slot slot) {
        return !Records.covers(entry) && (entry == null || entry.isLoose()) && Run.canSplit() && !Strand.isSpeculating()
                && (slot == null || !slot.isFinal && !slot.platform && slot.untouched == null);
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
            Object real = Memory.getAt(base, entry.slots == null ? null : entry.slots[at], at);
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
            noteArrays(entry, whole);
            whole = null;
        }
        borrowers[at] = null;
    }

    /** A loan ends. The real code may have made a larger array, which lifted code can then write without shadows. */
    private static void noteArrays(Records.Entry entry, Context borrower) {
        Object collection = entry.get();
        for (int i = 0; collection != null && i < entry.slots.length; i++) {
            if (Memory.getAt(collection, entry.slots[i], i) instanceof Object[] array && array.length > 0) {
                Records.enter(array).birth = borrower;
            }
        }
    }

    static Choice asShadow(Object value) {
        return value instanceof Choice choice ? choice : new Choice(new Context[] {Context.ALL}, new Object[] {value});
    }
}
