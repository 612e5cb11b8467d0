package vlift.runtime;

import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.heap.AccessGuards;
import vlift.runtime.heap.HotPlaces;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Solo;
import vlift.runtime.heap.Traps;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/**
 * The guards of plain code at the heap. One that answers true makes the method hand its frame over at that
 * site. Each is a test of a flag or two, inlined, before a slow path in {@link AccessGuards}.
 */
public final class Plain {
    private Plain() {
    }

    @ForceInline
    public static boolean reads(Object object, int key, int site) {
        return Traps.trapsReads(key) && HotPlaces.atField(object, key, false, site);
    }

    @ForceInline
    public static boolean writes(Object object, int key, int site) {
        return (Traps.trapsWrites(key) || Strand.isPartial() && isAlien(object))
                && HotPlaces.atField(object, key, true, site);
    }

    @ForceInline
    public static boolean readsStatic(Class<?> owner, int key, int site) {
        return (Traps.trapsReads(key) || Initialisation.concerns(owner)) && HotPlaces.atStatic(owner, key, false, site);
    }

    @ForceInline
    public static boolean writesStatic(Class<?> owner, int key, int site) {
        return (Traps.trapsWrites(key) || Initialisation.concerns(owner) || Strand.isPartial())
                && HotPlaces.atStatic(owner, key, true, site);
    }

    @ForceInline
    public static boolean uses(Class<?> type, int site) {
        return Initialisation.concerns(type) && AccessGuards.atClass(type, site);
    }

    /** The kind counts the instructions that load elements, from iaload. */
    @ForceInline
    public static boolean loads(Object array, int index, int kind, int site) {
        return Traps.trapsReads(array, kind) && HotPlaces.atElement(array, index, false, site);
    }

    @ForceInline
    public static boolean stores(Object array, int index, int kind, int site) {
        return (Traps.trapsWrites(array, kind) || Strand.isPartial() && isAlien(array))
                && HotPlaces.atElement(array, index, true, site);
    }

    /** This and the next are for stored streams, and for {@link Far}. */
    @ForceInline
    public static boolean loads(Object array, int index, int site) {
        return Traps.mayHaveShadows(array) && HotPlaces.atElement(array, index, false, site);
    }

    @ForceInline
    public static boolean stores(Object array, int index, int site) {
        return (Traps.trapsWrites(array) || Strand.isPartial() && isAlien(array))
                && HotPlaces.atElement(array, index, true, site);
    }

    private static boolean isAlien(Object object) {
        return object != null && !Records.isOwn(object);
    }

    /** For a new array, and for an object once its superclass's constructor has run. */
    @ForceInline
    public static void born(Object object) {
        if (Strand.isPartial()) {
            AccessGuards.noteBirth(object, 1);
        }
    }

    public static void born(Object array, int dimensions) {
        if (Strand.isPartial()) {
            AccessGuards.noteBirth(array, dimensions);
        }
    }

    /** Opens a method that is too large to hand over anywhere else. The site is its first VBlock. */
    public static boolean enters(int site) {
        return Run.canHandOver() && Strand.handOverAt(site);
    }

    /** Opens a method that is too large even for guards. */
    public static void unguarded() {
        Reentry.refuse();
        if (Run.isWatching() && !Run.isBystander()) {
            Solo.goSingle("a method too large to be guarded");
        }
    }
}
