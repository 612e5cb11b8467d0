package vlift.runtime.heap;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Text;

/** From a shadow back to the real heap: for a moment, as a cache for plain code, or for good. */
public final class WriteBack {
    private WriteBack() {
    }

    /** Puts a value that all live configurations agree on in the shadow's place. */
    @DontInline
    static void resolve(Object base, Records.Entry entry, int at, Object value) {
        Slot slot = entry.slots == null ? null : entry.slots[at];
        OptionFields.noteRead(slot);
        if (slot != null && Statics.isFolded(slot) && !Prim.same(value, Memory.getAt(base, slot, at))) {
            entry.setShadow(at, Loans.asShadow(value));
            return;
        }
        entry.setShadow(at, null);
        Shadows.putReal(base, slot, at, value);
        entry.shadowCount--;
    }

    /** Lets the real place stand in for its shadow, if that has one value in the running context. */
    @DontInline
    static boolean cache(Object base, Records.Entry entry, int at) {
        Object value = entry.shadow(at).within(Strand.context());
        Slot slot = entry.slots == null ? null : entry.slots[at];
        OptionFields.noteRead(slot);
        if (value instanceof Choice) {
            return false;
        }
        if (slot != null && Statics.isFolded(slot)) {
            return Prim.same(value, Memory.getAt(base, slot, at));
        }
        if (entry.isCovered()) {
            resolve(base, entry, at, value);
        } else {
            Shadows.putReal(base, slot, at, value);
        }
        return true;
    }

    /** Whether plain code may read the real place in spite of its shadow. */
    @ForceInline
    static boolean allowsRead(Object base, Records.Entry entry, int at) {
        return Loans.isLent(entry, at) || cache(base, entry, at);
    }

    /** For a write to a place that has a shadow: true if it may go to the real one. */
    @ForceInline
    static boolean lendsForWrite(Object base, Records.Entry entry, int at) {
        if (!entry.isLoose() || !Loans.isLent(entry, at) && !tryLending(base, entry, at)) {
            return false;
        }
        Run.noteEffect();
        Run.noteDetour();
        return true;
    }

    @DontInline
    private static boolean tryLending(Object base, Records.Entry entry, int at) {
        if (!Loans.mayLend(entry, entry.slots == null ? null : entry.slots[at])) {
            return false;
        }
        // The write may yet throw.
        if (!cache(base, entry, at)) {
            return false;
        }
        Loans.of(entry).lend(entry, at);
        return true;
    }

    /** Lets the real object stand in for all its shadows. Gives the first that has several values, or null. */
    public static Choice cacheAll(Object base, Records.Entry entry) {
        for (int i = 0; entry.shadowCount > 0 && i < entry.shadowedEnd; i++) {
            if (entry.shadows[i] != null && !cache(base, entry, i)) {
                if (entry.shadow(i).unfolded(Strand.context()) instanceof Choice choice) {
                    return choice;
                }
                if (!cache(base, entry, i)) {
                    throw new IllegalStateException("a shadow with one value cannot be cached");
                }
            }
        }
        return null;
    }

    /** Narrows until all live configurations that have the object agree on this place. */
    public static void settle(Object base, Records.Entry entry, int at, String cause) {
        if (entry.shadows[at] != null && !entry.birth.isEmpty()) {
            Context domain = domainOf(entry.shadow(at)).and(entry.birth);
            if (domain != Context.NONE) {
                resolve(base, entry, at, Narrowing.decide(entry.shadow(at), domain, cause));
            }
        }
    }

    private static Context domainOf(Choice choice) {
        if (choice instanceof Text) {
            return Context.ALL;
        }
        Context domain = Context.NONE;
        for (Context condition : choice.conditions) {
            domain = domain.or(condition);
        }
        return domain;
    }
}
