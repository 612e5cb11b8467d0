package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;

/** The live set: the ways in which it shrinks, and giving up on the run. */
final class Live {
    // As StopReason in lib/run/journal.h.
    static final int UNSHAREABLE = 0;
    static final int TIMED_OUT = 1;

    private Live() {
    }

    /** Drops the configurations outside the condition, for a later run. The condition must not be empty. */
    @DontInline
    static void keep(Context condition, String cause) {
        if (condition.isWhole()) {
            return;
        }
        synchronized (Run.LOCK) {
            Tracer.flush();
            Native.keep(condition.now().node(), Traces.place(), cause);
            shrank();
        }
    }

    static void keepLead(String cause) {
        Tracer.flush();
        Native.keepLead(Traces.place(), cause);
        shrank();
    }

    /** Narrows until the value has one alternative in the running context, and gives it. */
    static Object decide(Object value, String cause) {
        return decide(value, Run.context, cause);
    }

    @DontInline
    static Object decide(Object value, Context context, String cause) {
        if (!(value instanceof Choice)) {
            return value;
        }
        synchronized (Run.LOCK) {
            Object seen = ((Choice) value).within(context.now());
            if (seen instanceof Text text) {
                for (Text.Piece piece : Text.flatten(text, context)) {
                    decide(piece.condition(), context, cause);
                }
                return text.unfoldTexts(context.now());
            }
            if (!(seen instanceof Choice choice)) {
                return seen;
            }
            int chosen = 0;
            for (int i = 0; i < choice.values.length; i++) {
                if (Native.hasLead(choice.conditions[i].node())) {
                    chosen = i;
                }
            }
            keep(context.not().or(choice.conditions[chosen]), cause);
            return decide(choice.values[chosen], context, cause);
        }
    }

    /** Narrows until the condition holds in all of the context or in none of it, and says which. */
    static boolean decide(Context condition, Context context, String cause) {
        Object flag = Choice.either(context.and(condition), Prim.ONE, context.without(condition), Prim.ZERO);
        return decide(flag, context, cause) == Prim.ONE;
    }

    /** Ends the running context with this status. Some other configuration must be live. */
    static void exit(int status) {
        Tracer.flush();
        Native.exited(Run.context.node(), status);
        shrank();
    }

    static void invalid(Context condition) {
        Native.invalid(condition.now().node());
        shrank();
    }

    private static void shrank() {
        Context.liveSetShrank();
        Run.context = Run.context.now();
    }

    /** Gives up; the driver runs the running context's configurations without sharing. */
    static Error stop(String cause) {
        return stop(UNSHAREABLE, cause);
    }

    @DontInline
    static Error stop(int reason, String cause) {
        synchronized (Run.LOCK) {
            Context suspects = Run.context == Context.NONE ? Context.ALL : Run.context;
            Native.stop(reason, suspects.node(), Traces.place(), cause);
        }
        return new AssertionError("the run did not stop");
    }

    /** The program must not take a fault of the runtime for an exception of its own. */
    @DontInline
    static Error failed(String what, Throwable fault) {
        if (fault instanceof VirtualMachineError) {
            overflowed(fault);
        }
        return stop(what + " failed with " + fault + " at " + fault.getStackTrace()[0]);
    }

    /** Lifted code needs more stack and heap than the original, so running out proves nothing. */
    static void overflowed(Throwable error) {
        if (Run.sharing || Run.frame != null && Thread.currentThread() == Run.MAIN) {
            Context suspects = Run.context == Context.NONE ? Context.ALL : Run.context;
            Native.stop(UNSHAREABLE, suspects.node(), "the JVM", error.getClass().getName());
        }
    }
}
