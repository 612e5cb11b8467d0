package vlift.runtime.heap;

import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Words;

/** The flags that make a guard of plain code take its slow path. A set flag may mean nothing; a clear one is sure. */
public final class Traps {
    /** Fields are flagged by a hash of their name, and arrays by their length. */
    public static final int KEYS = 1 << 12;
    static final int READS = 1;
    static final int WRITES = 2;
    /** Set for all fields at once: for a speculation, and so that a thread which spins on one comes to a slow path. */
    private static final byte POKED = 4;
    /** In the order of the instructions that load them. */
    private static final String ELEMENTS = "IJFDLBCS";
    /** After the fields come the kinds of array, for {@link #areClear}. */
    private static final byte[] FIELDS = new byte[KEYS + ELEMENTS.length()];
    /** By its key: a list of places that has no trap, one that has none but writes, and one that has. */
    private static final String[] CLEAR = new String[KEYS];
    private static final String[] CLEAR_IF_WHOLE = new String[KEYS];
    private static final String[] TRAPPED = new String[KEYS];
    private static boolean anyVerdict;
    private static final byte[] LENGTHS = new byte[KEYS];
    private static boolean anyArrayReads;
    private static boolean anyArrayWrites;
    /** By the hash of a method's name: whether a lambda or a proxy that needs a look implements such a method. */
    private static final boolean[] ODD = new boolean[KEYS];
    /** Whether an array or the JDK's part of an object has had a shadow, an overlay or a freeze. */
    private static boolean anyInPlatform;

    private Traps() {
    }

    static int key(String fieldName) {
        return fieldName.hashCode() & KEYS - 1;
    }

    static void trap(int key, int accesses) {
        if ((accesses & ~FIELDS[key]) != 0) {
            forgetVerdicts();
        }
        FIELDS[key] |= (byte) accesses;
    }

    static void trap(Object array, int accesses) {
        char element = Type.of(array.getClass()).elementType;
        trap(KEYS + ELEMENTS.indexOf(element == '[' ? 'L' : element == 'Z' ? 'B' : element), accesses);
        LENGTHS[Memory.length(array) & KEYS - 1] |= (byte) accesses;
        anyArrayReads |= (accesses & READS) != 0;
        anyArrayWrites = true;
    }

    @ForceInline
    public static boolean trapsReads(int key) {
        return (FIELDS[key] & (READS | POKED)) != 0;
    }

    @ForceInline
    public static boolean trapsWrites(int key) {
        return (FIELDS[key] & (READS | WRITES)) != 0;
    }

    @ForceInline
    public static boolean trapsWrites(Object array) {
        return anyArrayWrites && array != null && LENGTHS[Memory.length(array) & KEYS - 1] != 0;
    }

    @ForceInline
    public static boolean mayHaveShadows(Object array) {
        return anyArrayReads && array != null && (LENGTHS[Memory.length(array) & KEYS - 1] & READS) != 0;
    }

    /** For the guards of plain code, where the kind is a constant: a position in {@link #ELEMENTS}. */
    @ForceInline
    public static boolean trapsReads(Object array, int kind) {
        return (FIELDS[KEYS + kind] & READS) != 0 && array != null
                && (LENGTHS[lengthOf(array, kind) & KEYS - 1] & READS) != 0;
    }

    @ForceInline
    public static boolean trapsWrites(Object array, int kind) {
        return FIELDS[KEYS + kind] != 0 && array != null && LENGTHS[lengthOf(array, kind) & KEYS - 1] != 0;
    }

    /** Where the JIT knows an array's type, it makes a native call of {@link Memory#length}. */
    @ForceInline
    private static int lengthOf(Object array, int kind) {
        return switch (kind) {
            case 0 -> ((int[]) array).length;
            case 1 -> ((long[]) array).length;
            case 2 -> ((float[]) array).length;
            case 3 -> ((double[]) array).length;
            case 4 -> ((Object[]) array).length;
            case 5 -> array instanceof byte[] bytes ? bytes.length : ((boolean[]) array).length;
            case 6 -> ((char[]) array).length;
            default -> ((short[]) array).length;
        };
    }

    /** Whether the running context may use all of these places as they are. */
    @ForceInline
    public static boolean areClear(String places, int key) {
        return CLEAR_IF_WHOLE[key] == places && !Strand.isPartial() || CLEAR[key] == places
                || CLEAR_IF_WHOLE[key] != places && TRAPPED[key] != places && judge(places, key);
    }

    @DontInline
    private static boolean judge(String places, int key) {
        synchronized (Run.LOCK) {
            boolean isTrapped = false;
            boolean writes = false;
            for (Words words = new Words(places); words.hasMore();) {
                int place = words.number();
                writes |= place % 2 == 1;
                isTrapped |= (FIELDS[place / 2] & (place % 2 == 1 ? READS | WRITES : READS | POKED)) != 0;
            }
            (isTrapped ? TRAPPED : writes ? CLEAR_IF_WHOLE : CLEAR)[key] = places;
            anyVerdict = true;
            return !isTrapped && !(writes && Strand.isPartial());
        }
    }

    private static void forgetVerdicts() {
        if (anyVerdict) {
            anyVerdict = false;
            Arrays.fill(CLEAR, null);
            Arrays.fill(CLEAR_IF_WHOLE, null);
            Arrays.fill(TRAPPED, null);
        }
    }

    /** On any thread. */
    public static void poke() {
        long base = Type.of(byte[].class).elementOffset(0);
        for (int key = 0; key < KEYS; key += Integer.BYTES) {
            Memory.UNSAFE.getAndBitwiseOrInt(FIELDS, base + key, POKED * 0x01010101);
        }
        forgetVerdicts();
    }

    /** Whether the field was poked for a thread's turn. None is afterwards. */
    static boolean takePoke(int key) {
        boolean wasPoked = (FIELDS[key] & POKED) != 0 && Strand.isCurrent() && !Strand.isSpeculating();
        if (wasPoked) {
            unpoke();
        }
        return wasPoked;
    }

    public static void unpoke() {
        for (int key = 0; key < KEYS; key++) {
            FIELDS[key] &= ~POKED;
        }
        forgetVerdicts();
    }

    public static void markAllOdd() {
        Arrays.fill(ODD, true);
    }

    public static void markOdd(String methodName) {
        ODD[key(methodName)] = true;
    }

    @ForceInline
    public static boolean isOdd(int key) {
        return ODD[key];
    }

    static void clear(int key) {
        if (FIELDS[key] != 0) {
            forgetVerdicts();
        }
        FIELDS[key] = 0;
    }

    static void clearArrays() {
        anyArrayReads = false;
        anyArrayWrites = false;
        for (int key = KEYS; key < FIELDS.length; key++) {
            clear(key);
        }
    }

    static boolean anyInPlatform() {
        return anyInPlatform;
    }

    static void notePlatformShadow() {
        anyInPlatform = true;
    }

    static void forgetPlatformShadows() {
        anyInPlatform = false;
    }
}
