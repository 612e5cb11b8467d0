package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/**
 * The guards of plain code at the heap. One that answers true makes the method hand its frame over at that
 * site. Each is a test of a flag or two, inlined, before a slow path that looks at the very object.
 */
public final class Plain {
    /** Fields are flagged by a hash of their name, and arrays by their length. */
    static final int KEYS = 1 << 12;
    static final int READS = 1;
    static final int WRITES = 2;

    private static final byte[] FIELDS = new byte[KEYS];
    private static final byte[] LENGTHS = new byte[KEYS];
    private static final String UNLIFTABLE = "a conditional value in a method that cannot be lifted there";
    private static boolean anyArrayReads;
    private static boolean anyArrayWrites;

    private Plain() {
    }

    static int key(String fieldName) {
        return fieldName.hashCode() & KEYS - 1;
    }

    static void trap(int key, int accesses) {
        FIELDS[key] |= (byte) accesses;
    }

    static void trap(Object array, int accesses) {
        LENGTHS[Memory.length(array) & KEYS - 1] |= (byte) accesses;
        anyArrayReads |= (accesses & READS) != 0;
        anyArrayWrites = true;
    }

    @ForceInline
    static boolean trapsReads(int key) {
        return (FIELDS[key] & READS) != 0;
    }

    static boolean trapsWrites(int key) {
        return FIELDS[key] != 0;
    }

    @ForceInline
    static boolean trapsWrites(Object array) {
        return anyArrayWrites && array != null && LENGTHS[Memory.length(array) & KEYS - 1] != 0;
    }

    @ForceInline
    static boolean mayHaveShadows(Object array) {
        return anyArrayReads && array != null && (LENGTHS[Memory.length(array) & KEYS - 1] & READS) != 0;
    }

    /** Once nothing but static fields can have shadows, no other access needs to look. */
    static void clearTraps() {
        anyArrayReads = false;
        anyArrayWrites = false;
        for (int key = 0; key < KEYS; key++) {
            FIELDS[key] = Statics.anyOpen(key) ? (byte) (READS | WRITES) : 0;
        }
    }

    @ForceInline
    public static boolean reads(Object object, int key, int site) {
        return trapsReads(key) && atField(object, key, false, site);
    }

    @ForceInline
    public static boolean writes(Object object, int key, int site) {
        return (FIELDS[key] != 0 || Run.context != Context.ALL && isAlien(object)) && atField(object, key, true, site);
    }

    @ForceInline
    public static boolean readsStatic(Class<?> owner, int key, int site) {
        return (trapsReads(key) || Initialisers.careful) && atStatic(owner, key, false, site);
    }

    @ForceInline
    public static boolean writesStatic(Class<?> owner, int key, int site) {
        return (FIELDS[key] != 0 || Initialisers.careful || Run.context != Context.ALL)
                && atStatic(owner, key, true, site);
    }

    @ForceInline
    public static boolean uses(Class<?> type, int site) {
        return Initialisers.careful && atClass(type, site);
    }

    @ForceInline
    public static boolean loads(Object array, int index, int site) {
        return mayHaveShadows(array) && atElement(array, index, false, site);
    }

    @ForceInline
    public static boolean stores(Object array, int index, int site) {
        return (trapsWrites(array) || Run.context != Context.ALL && isAlien(array))
                && atElement(array, index, true, site);
    }

    private static boolean isAlien(Object object) {
        return object != null && !Records.isOwn(object);
    }

    /** For a new array, and for an object once its superclass's constructor has run. */
    @ForceInline
    public static void born(Object object) {
        if (Run.context != Context.ALL) {
            noteBirth(object, 1);
        }
    }

    public static void born(Object array, int dimensions) {
        if (Run.context != Context.ALL) {
            noteBirth(array, dimensions);
        }
    }

    /** Opens a method that is too large even for guards. */
    public static void unguarded() {
        Reentry.refuse();
        if (Run.watching && !Run.isBystander()) {
            Run.goSingle("a method too large to be guarded");
        }
    }

    @DontInline
    private static void noteBirth(Object object, int dimensions) {
        if (Thread.currentThread() == Run.MAIN) {
            Records.born(object);
            for (int i = 0; dimensions > 1 && i < Memory.length(object); i++) {
                noteBirth(((Object[]) object)[i], dimensions - 1);
            }
        }
    }

    @DontInline
    private static boolean atField(Object object, int key, boolean write, int site) {
        if (object == null || Run.isBystander()) {
            return false;
        }
        if (Handover.isPossible(site)) {
            Records.Entry entry = Records.find(object);
            return (write && !mayWrite(entry, false) || !isFieldReal(object, entry, key, write)) && Handover.at(site);
        }
        synchronized (Run.LOCK) {
            Records.Entry entry = Records.find(object);
            if (write) {
                makeWritable(entry, true);
            }
            if (!isFieldReal(object, entry, key, write)) {
                for (int i = 0; i < entry.slots.length; i++) {
                    if (entry.slots[i].key == key) {
                        WriteBack.settle(object, entry, i, cause());
                    }
                }
            }
            return false;
        }
    }

    private static boolean isFieldReal(Object object, Records.Entry entry, int key, boolean write) {
        for (int i = 0; entry != null && entry.shadowCount > 0 && i < entry.slots.length; i++) {
            boolean hit = entry.slots[i].key == key && entry.shadows[i] != null;
            if (hit && (write || !WriteBack.cache(object, entry, i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean mayWrite(Records.Entry entry, boolean isArray) {
        return Records.covers(entry) && (entry == null
                || entry.frozenFor == null && !(entry.pinned && (!isArray || entry.get() instanceof Object[])));
    }

    private static void makeWritable(Records.Entry entry, boolean platformPart) {
        if (entry != null && entry.frozenFor != null) {
            Initialisers.thawOrStop(entry);
        }
        if (entry != null && entry.pinned && entry.get() instanceof Object[] && Shadows.anyInPlatform) {
            // The value is not at hand here, and the JDK may follow it.
            Reach.settleAll(cause());
        }
        Shadows.admit(entry, platformPart, true);
    }

    @DontInline
    private static boolean atElement(Object array, int index, boolean write, int site) {
        if (array == null || index < 0 || index >= Memory.length(array) || Run.isBystander()) {
            return false;
        }
        if (Handover.isPossible(site)) {
            Records.Entry entry = Records.find(array);
            return (write && !mayWrite(entry, true) || !isElementReal(array, entry, index, write)) && Handover.at(site);
        }
        synchronized (Run.LOCK) {
            Records.Entry entry = Records.find(array);
            if (write) {
                makeWritable(entry, true);
            }
            if (!isElementReal(array, entry, index, write)) {
                WriteBack.settle(array, entry, index, cause());
            }
            return false;
        }
    }

    private static boolean isElementReal(Object array, Records.Entry entry, int index, boolean write) {
        return entry == null || entry.shadowCount == 0 || entry.shadows[index] == null
                || !write && WriteBack.cache(array, entry, index);
    }

    @DontInline
    private static boolean atStatic(Class<?> owner, int key, boolean write, int site) {
        if (Run.isBystander()) {
            return false;
        }
        if (Initialisers.careful && atStaticCarefully(owner, key, write, site)) {
            return true;
        }
        boolean partial = write && Run.context != Context.ALL && !Initialisers.isSpeculating(owner);
        if (Handover.isPossible(site)) {
            return (partial || !Statics.isReal(owner, key, write)) && Handover.at(site);
        }
        synchronized (Run.LOCK) {
            if (partial) {
                makeWritable(null, false);
            }
            if (!Statics.isReal(owner, key, write)) {
                Statics.settle(owner, key, cause());
            }
            if (!Run.sharing && !Statics.anyOpen(key)) {
                FIELDS[key] = 0;
            }
            return false;
        }
    }

    private static boolean atStaticCarefully(Class<?> owner, int key, boolean write, int site) {
        Slot slot = Statics.find(owner, key);
        if (slot == null) {
            Initialisers.demote();
            return atClass(owner, site);
        }
        if (Initialisers.speculating()) {
            Initialisers.access(slot, write);
        }
        return atClass(slot.owner, site);
    }

    @DontInline
    private static boolean atClass(Class<?> type, int site) {
        if (Run.isBystander() || Initialisers.isDone(type)) {
            return false;
        }
        if (Handover.isPossible(site)) {
            return Handover.at(site);
        }
        Initialisers.require(type);
        return false;
    }

    private static String cause() {
        return Run.canSplit() ? UNLIFTABLE : Run.whyNotSplit();
    }
}
