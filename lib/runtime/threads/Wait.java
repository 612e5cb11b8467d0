package vlift.runtime.threads;

import vlift.runtime.contexts.Context;
import vlift.runtime.state.Strand;

/** What a thread waits for, under a part of its context. */
public final class Wait {
    /** The deadline ends any, and an interrupt all but the last two. */
    public enum For {
        PERMIT,
        TIME,
        /** The subject is a thread. */
        END,
        /** The subject is a monitor. */
        SIGNAL,
        /** The end of all other threads that are no daemons. */
        OTHERS,
        /** The subject is a Supplier of the context in which it is over. The world outside may change that too. */
        INPUT,
    }

    /** A longer wait has no deadline, so that sums of times stay in range. */
    private static final long LONGEST = Long.MAX_VALUE / 1024;

    final For what;
    final Object subject;
    final Context context = Strand.context();
    /** 0 if there is no deadline. */
    final long nanos;
    final long deadline;
    final long realStart = System.nanoTime();

    boolean hasExpired;
    Context signalled = Context.NONE;

    // For a wait on a monitor, in which the thread is a real waiter.

    /** How often a modelled notify has woken it; any other waking is a real notify. */
    volatile int nudges;
    /** Whether it could be over without a further notify, so that the thread must look again and again. */
    volatile boolean polls;
    volatile boolean isOver;
    /** Whether a real interrupt is only the scheduler's way to wake it. */
    boolean isRoused;

    public Wait(For what, Object subject, long nanos) {
        this.what = what;
        this.subject = subject;
        this.nanos = nanos > LONGEST ? 0 : nanos;
        deadline = Clock.now() + this.nanos;
    }

    /** A wait for input may be over now. */
    public static void noteInput() {
        if (Scheduler.awaitsInput()) {
            Scheduler.noteWork();
        }
    }

    /** Where a notify has chosen this waiter. */
    public Context signalled() {
        return signalled;
    }

    /** The part of its context that need wait no longer. */
    Context overIn(Fiber fiber) {
        if (hasExpired) {
            return context.now();
        }
        Context done = switch (what) {
            case PERMIT -> fiber.permit;
            case TIME -> Context.NONE;
            case END -> Fibers.find(subject) == null ? Context.ALL : Context.NONE;
            case SIGNAL -> signalled;
            case OTHERS -> Fibers.keptAlive(fiber).not();
            case INPUT -> (Context) ((java.util.function.Supplier<?>) subject).get();
        };
        return context.and(what == For.OTHERS || what == For.INPUT ? done : done.or(Interrupts.of(fiber)));
    }

    boolean isOverFor(Fiber fiber) {
        return overIn(fiber) == context.now();
    }
}
