package vlift.runtime.state;

import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.jni.Native;

/**
 * Tells which share of the time goes to the program's plain code. Each passage between that and the runtime stores a
 * number, at which a native thread looks now and then; a clock would cost too much there.
 */
public final class Meter {
    static final int RUNTIME = 0;
    static final int PARTIAL = 1;
    static final int WHOLE = 2;

    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final long CELLS = Native.meterCells();

    private final int[] seen = new int[WHOLE + 1];
    private final int[] recent = new int[WHOLE + 1];

    @ForceInline
    public static void inRuntime() {
        UNSAFE.putInt(null, CELLS, RUNTIME);
    }

    /** Or in the JDK's real code, on the program's behalf. */
    @ForceInline
    public static void inPlainCode() {
        UNSAFE.putInt(null, CELLS, Strand.RUNNING.isWhole() ? WHOLE : PARTIAL);
    }

    /** For a guard's answer, after which plain code goes on. */
    @ForceInline
    public static boolean backWith(boolean answer) {
        inPlainCode();
        return answer;
    }

    /** Starts a new period. */
    void read() {
        for (int kind = 0; kind < seen.length; kind++) {
            int count = UNSAFE.getIntVolatile(null, CELLS + (1L + kind) * Integer.BYTES);
            recent[kind] = count - seen[kind];
            seen[kind] = count;
        }
    }

    /** Of the last period. */
    double shareOf(int kind) {
        return recent[kind] / Math.max(1.0, recent[RUNTIME] + recent[PARTIAL] + recent[WHOLE]);
    }
}
