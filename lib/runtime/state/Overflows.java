package vlift.runtime.state;

import jdk.internal.misc.VM;

/**
 * Tells a recursion that would overflow the original program's stack too from one that only lifted code makes too
 * deep.
 */
final class Overflows {
    private static final String RUNTIME = "vlift.runtime.";
    /** The JVM keeps about a thousand frames. */
    private static final int LONG_TRACE = 1_000;
    // Constants, since an initialiser could fail for good on a stack that is nearly full.
    /** The guards' classes that change nothing, or nothing that could be left half done. */
    private static final String HARMLESS = " Plain PlainCalls Initialisers Reentry barrier.Gate barrier.Barrier"
            + " barrier.CallGuards heap.AccessGuards heap.Headers heap.Memory heap.Traps heap.Touches"
            + " heap.Initialisation state.Run state.Strand state.Transfer ";
    private static final String LOOK_UPS = " find search covers isOwn of lambda target forGuard ";

    private static Throwable accepted;

    private Overflows() {
    }

    /** A shared run has several times the usual stack, and plain frames are hardly larger than the original's. */
    static boolean isProgramsOwn(Throwable error) {
        try {
            if (error != accepted && error.getClass() == StackOverflowError.class && !isStackChosen()
                    && isPlain(error.getStackTrace())) {
                accepted = error;
            }
        } catch (NoClassDefFoundError e) {
            // An earlier look overflowed in one of the JDK's initialisers, which has broken that class.
            return false;
        }
        return error == accepted;
    }

    private static boolean isStackChosen() {
        int flags = 0;
        for (String argument : VM.getRuntimeArguments()) {
            flags += argument.startsWith("-Xss") ? argument.equals("-Xss4m") ? 1 : 2 : 0;
        }
        return flags != 1 || Thread.currentThread() != Strand.MAIN;
    }

    private static boolean isPlain(StackTraceElement[] frames) {
        for (StackTraceElement frame : frames) {
            String owner = frame.getClassName();
            boolean isHarmless = owner.startsWith(RUNTIME)
                    && (HARMLESS.contains(" " + owner.substring(RUNTIME.length()) + " ")
                            || LOOK_UPS.contains(" " + frame.getMethodName() + " "));
            if (owner.startsWith("vlift.") && !isHarmless) {
                return false;
            }
        }
        return frames.length >= LONG_TRACE;
    }
}
