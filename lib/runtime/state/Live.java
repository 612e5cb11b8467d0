package vlift.runtime.state;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;

/** The live set: the ways in which it shrinks, and giving up on the run. */
public final class Live {
    // As StopReason in lib/run/journal.h.
    private static final int UNSHAREABLE = 0;
    public static final int TIMED_OUT = 1;

    private Live() {
    }

    /** Drops the configurations outside the condition, for a later run. The condition must not be empty. */
    @DontInline
    public static void keep(Context condition, String cause) {
        if (!condition.isWhole()) {
            keep(condition, Run.supervisor().place(), cause);
        }
    }

    public static void keep(Context condition, String place, String cause) {
        synchronized (Run.LOCK) {
            Run.trace().flush();
            Strand.foreignCalls().noteNarrowing();
            Native.keep(condition.now().node(), place, cause);
            shrank();
        }
    }

    public static void keepLead(String cause) {
        Run.trace().flush();
        Native.keepLead(Run.supervisor().place(), cause);
        shrank();
    }

    /** Ends the running context with this status. Some other configuration must be live. */
    public static void exit(int status) {
        Run.trace().flush();
        Native.exited(Strand.context().node(), status);
        shrank();
    }

    public static void invalid(Context condition) {
        Native.invalid(condition.now().node());
        shrank();
    }

    private static void shrank() {
        Context.liveSetShrank();
        if (Strand.isCurrent()) {
            Strand.runUnder(Strand.context().now());
        }
    }

    /** Gives up; the driver runs the running context's configurations without sharing. */
    public static Error stop(String cause) {
        return stop(UNSHAREABLE, cause);
    }

    public static Error stop(int reason, String cause) {
        return stop(reason, Strand.isOver() ? Context.ALL : Strand.context(), cause);
    }

    @DontInline
    public static Error stop(int reason, Context suspects, String cause) {
        synchronized (Run.LOCK) {
            Native.stop(reason, suspects.node(), Run.supervisor().place(), cause);
        }
        return new AssertionError("the run did not stop");
    }

    /** The program must not take a fault of the runtime for an exception of its own. */
    @DontInline
    public static Error failed(String what, Throwable fault) {
        if (fault instanceof VirtualMachineError) {
            overflowed(fault);
        }
        return stop(what + " failed with " + fault + " at " + fault.getStackTrace()[0]);
    }

    /** The JDK wraps some of these in an InternalError; any other of that class is the program's own. */
    private static boolean isExhaustion(Throwable error) {
        return error.getClass() != InternalError.class && error.getClass() != UnknownError.class
                || error.getCause() instanceof VirtualMachineError;
    }

    /** Lifted code needs more stack and heap than the original, so running out proves nothing. */
    public static void overflowed(Throwable error) {
        if ((Run.isSharing() || Strand.frame() != null && Strand.isCurrent()) && isExhaustion(error)
                && !Overflows.isProgramsOwn(error)) {
            Context suspects = Strand.isOver() ? Context.ALL : Strand.context();
            Native.stop(UNSHAREABLE, suspects.node(), "the JVM", error.getClass().getName());
        }
    }
}
