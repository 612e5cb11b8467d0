package vlift.runtime.heap;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.state.Meter;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;

/**
 * The first stop of a guard whose flag is set. Most places with shadows belong to a few hot objects, and are lent to
 * the context that uses them, so the last such object is kept for each key. All else goes on to {@link AccessGuards}.
 *
 * <p>These methods are small, and compiled once for all guards.
 */
public final class HotPlaces {
    /** By the key of a field, with its position in the entry. */
    private static final Records.Entry[] OWNERS = new Records.Entry[Traps.KEYS];
    private static final int[] POSITIONS = new int[Traps.KEYS];
    /** By length. */
    private static final Records.Entry[] ARRAYS = new Records.Entry[Traps.KEYS];

    private HotPlaces() {
    }

    /** The field has been read or lent, and is the only one with its key in this object or class. */
    static void noteField(int key, Records.Entry entry, int at) {
        if (Run.canHandOver()) {
            OWNERS[key] = entry;
            POSITIONS[key] = at;
        }
    }

    static void noteArray(Object array, Records.Entry entry) {
        ARRAYS[Memory.length(array) & Traps.KEYS - 1] = entry;
    }

    @ForceInline
    private static boolean allows(Records.Entry entry, Object base, int at, boolean write) {
        if (entry == null || !Run.canHandOver() || entry.get() != base || base == null || Run.isTurnDue()) {
            return false;
        }
        if (!Loans.isLent(entry, at)) {
            return !write && entry.slots != null && cachesSide(entry, base, at);
        }
        if (write) {
            Run.noteEffect();
            Run.noteDetour();
        }
        return !write || entry.isLoose();
    }

    /** The commonest other read is of one side of a two-way shadow. */
    @DontInline
    private static boolean cachesSide(Records.Entry entry, Object base, int at) {
        Choice shadow = entry.shadow(at);
        Slot slot = entry.slots[at];
        Object value = shadow == null || slot.isFinal || entry.isCovered() ? null : shadow.sideFor(Strand.context());
        if (value == null || value instanceof Choice) {
            return false;
        }
        Memory.put(base, slot.offset, slot.type, value);
        return true;
    }

    @DontInline
    public static boolean atField(Object object, int key, boolean write, int site) {
        Meter.inRuntime();
        return Meter.backWith(
                !allows(OWNERS[key], object, POSITIONS[key], write) && AccessGuards.atField(object, key, write, site));
    }

    @DontInline
    public static boolean atStatic(Class<?> owner, int key, boolean write, int site) {
        Meter.inRuntime();
        boolean isHot = !Initialisation.concerns(owner) && allows(OWNERS[key], owner, POSITIONS[key], write);
        return Meter.backWith(!isHot && AccessGuards.atStatic(owner, key, write, site));
    }

    @DontInline
    public static boolean atElement(Object array, int index, boolean write, int site) {
        Meter.inRuntime();
        boolean isHot = array != null && index >= 0
                && allows(ARRAYS[Memory.length(array) & Traps.KEYS - 1], array, index, write);
        return Meter.backWith(!isHot && AccessGuards.atElement(array, index, write, site));
    }
}
