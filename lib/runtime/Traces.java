package vlift.runtime;

import vlift.runtime.frames.StackTraces;

/** The guard of plain code at a stack trace. */
public final class Traces {
    private Traces() {
    }

    /** Before real code reads this object's stack trace, or walks the stack. */
    public static void beforeLook(Object subject) {
        StackTraces.beforeLook(subject);
    }
}
