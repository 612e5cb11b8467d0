package vlift.runtime.threads;

import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Memory;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Narrowing;

/** Interrupt flags and permits, as conditions. A thread's real flag is set only while it runs and all agree. */
public final class Interrupts {
    private static final String CAUSE = "an interrupt that only some configurations have";

    private Interrupts() {
    }

    static Context of(Fiber fiber) {
        return fiber == Fibers.running() && fiber.isReallyInterrupted() ? Context.ALL : fiber.interrupt.now();
    }

    /** Whether the methods below take this thread. */
    public static boolean covers(Object thread) {
        return Run.isSharing() && !Run.isPaused() && Fibers.find(thread) != null;
    }

    public static boolean isClear(Object thread) {
        return of(Fibers.find(thread)) == Context.NONE;
    }

    /** Whether the thread's real flag is right for all configurations. */
    public static boolean isReal(Object thread) {
        return !covers(thread) || Fibers.find(thread).interrupt.isEmpty();
    }

    public static Context where(Object thread) {
        return Strand.context().and(of(Fibers.find(thread)));
    }

    /** Whichever thread is running. */
    public static Context anywhere(Object thread) {
        return of(Fibers.find(thread));
    }

    public static void set(Object thread) {
        Fiber fiber = Fibers.find(thread);
        fiber.interrupt = fiber.interrupt.or(Strand.context());
        Scheduler.noteWork();
        if (fiber == Fibers.running()) {
            show(fiber);
        }
    }

    /** Clears the running thread's flag in this part of the running context, and gives where it was set. */
    public static Context take(Context part) {
        Fiber fiber = Fibers.running();
        Context taken = part.and(of(fiber));
        if (taken != Context.NONE) {
            hide(fiber);
            fiber.interrupt = fiber.interrupt.without(taken);
        }
        return taken;
    }

    public static void givePermit(Object thread) {
        Fiber fiber = Fibers.find(thread);
        fiber.permit = fiber.permit.or(Strand.context());
        Scheduler.noteWork();
    }

    public static void takePermit() {
        Fibers.running().permit = Fibers.running().permit.without(Strand.context());
    }

    static void hide(Fiber fiber) {
        if (fiber.isReallyInterrupted()) {
            fiber.setRealInterrupt(false);
            fiber.interrupt = Context.ALL;
        }
    }

    static void show(Fiber fiber) {
        if (!fiber.interrupt.isEmpty() && fiber.context.without(fiber.interrupt) == Context.NONE) {
            fiber.setRealInterrupt(true);
            fiber.interrupt = Context.NONE;
        }
    }

    /** Before real code of the running thread may look at its flag, or park. */
    public static void makeReal() {
        Fiber fiber = Fibers.running();
        if (Run.isPaused() || !Strand.isCurrent()) {
            return;
        }
        if (decide(fiber)) {
            fiber.setRealInterrupt(true);
        }
        // Where it had none, the thread wakes without a reason, as it always may.
        if (!fiber.permit.isEmpty()) {
            fiber.permit = Context.NONE;
            Memory.UNSAFE.unpark(fiber.thread);
        }
    }

    /** Narrows until all agree on the flag, and says whether the real one must be set. */
    static boolean decide(Fiber fiber) {
        boolean isSet = !fiber.interrupt.isEmpty() && !fiber.context.isEmpty()
                && Narrowing.decide(fiber.interrupt, fiber.context, CAUSE);
        fiber.interrupt = Context.NONE;
        return isSet;
    }
}
