package vlift.runtime;

import java.util.function.Function;
import vlift.runtime.frames.Callers;
import vlift.runtime.frames.StackTraces;

/** The guard of plain code at a stack trace. */
public final class Traces {
    private Traces() {
    }

    /** Before real code reads this object's stack trace, or walks the stack. */
    public static void beforeLook(Object subject) {
        StackTraces.beforeLook(subject);
    }

    /** Before StackWalker.walk: gives the function to walk with instead. */
    public static Function<?, ?> walking(Function<Object, Object> function) {
        return Callers.around(function);
    }

    /** After Thread.getStackTrace. */
    public static StackTraceElement[] cleaned(StackTraceElement[] frames) {
        return frames == null ? null : StackTraces.clean(frames);
    }
}
