package vlift.runtime.threads;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Pause;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Traps;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Threads;
import vlift.runtime.values.Narrowing;

/**
 * Lets the threads run side by side, when the run splits no longer. Their stacks still have lifted frames,
 * which need the strand; so from then on the baton is a lock, which a thread puts down wherever it leaves
 * lifted code.
 */
public final class Release {
    private static final Object QUEUE = new Object();

    private static volatile boolean isDone;
    /** Whether the holder is in the runtime's part of a foreign call, where the baton cannot be taken from it. */
    private static boolean isGripped;
    /** Threads get the baton in the order in which they ask. */
    private static long tickets = 1;
    private static long served;

    private Release() {
    }

    public static boolean isDone() {
        return isDone;
    }

    /** Under the whole context: narrows until each thread has one path, and all configurations agree on its flags. */
    public static void prepare(String cause) {
        Monitors.lockAll();
        Interrupts.makeReal();
        Reach.settleStatics(cause);
        Reach.settleStreams(cause);
        if (!Run.isThreaded() || isDone) {
            return;
        }
        if (!Strand.isCurrent()) {
            throw Live.stop(cause);
        }
        for (Fiber fiber : Fibers.all()) {
            if (fiber != Fibers.running() && !fiber.resumesUnder().isEmpty()) {
                Live.keep(fiber.resumesUnder(), cause);
            }
        }
        for (Fiber fiber : Fibers.all()) {
            boolean isGone = fiber.context.isEmpty() && (fiber.body != null || fiber.thread.isDaemon());
            if (fiber == Fibers.running()) {
                continue;
            }
            if (!isGone && fiber.resumesUnder().isEmpty()) {
                throw Live.stop(cause);
            }
            fiber.takeRealSignals();
            fiber.gotRealInterrupt = Interrupts.decide(fiber);
            fiber.gotRealPermit = !fiber.permit.isEmpty();
            fiber.permit = Context.NONE;
            if (fiber.wait != null && fiber.wait.what == Wait.For.SIGNAL && !isGone) {
                fiber.wait.isOver |= Narrowing.decide(fiber.wait.signalled, Context.ALL, cause);
            }
            Reach.pinWork(fiber.thread, cause);
        }
        Reach.pinWork(Fibers.running().thread, cause);
    }

    /** Once the run splits no longer. */
    public static void finish() {
        if (!Run.isThreaded() || isDone) {
            return;
        }
        Fiber holder = Fibers.running();
        boolean anyLifted = holder != Fibers.MAIN;
        for (Fiber fiber : Fibers.all()) {
            anyLifted |= fiber != holder && fiber.body == null;
        }
        // Threads that have not begun need no strand, and the run may share again when they have ended.
        isDone = anyLifted || Thread.currentThread() != holder.thread;
        Run.setThreaded(isDone);
        Run.setTurnDue(false);
        Threads.forgetAll();
        Traps.unpoke();
        if (isDone) {
            Pause.forbidResuming();
            Clock.start();
        } else {
            Clock.catchUp();
        }
        for (Fiber fiber : Fibers.all()) {
            if (fiber != holder && (fiber.body != null || !fiber.context.isEmpty())) {
                free(fiber);
            }
        }
        if (isDone && (Thread.currentThread() != holder.thread || Run.supervisor().isInPlainCode())) {
            putDown(holder);
        }
    }

    private static void free(Fiber fiber) {
        synchronized (fiber) {
            fiber.state = Fiber.State.FREE;
            if (fiber.gotRealInterrupt) {
                fiber.gotRealInterrupt = false;
                if (fiber.wait != null) {
                    fiber.wait.isRoused = false;
                }
                fiber.interruptReally();
            }
        }
        Memory.UNSAFE.unpark(fiber.thread);
    }

    /** On a thread that has just been freed. The permit that woke it may have come together with a real one. */
    static void takeSignals(Fiber self) {
        if (self.gotRealInterrupt) {
            self.setRealInterrupt(true);
        }
        if (self.gotRealPermit || self.wait != null && self.wait.what == Wait.For.PERMIT) {
            Memory.UNSAFE.unpark(self.thread);
        }
    }

    /** The thread needs no strand any more. True if it exists in no configuration that is live. */
    static boolean forget(Fiber self) {
        synchronized (Run.LOCK) {
            Fibers.remove(self);
            return self.context.isEmpty();
        }
    }

    /** For the scheduler: pauses the run, if the holder is out in a foreign call. */
    static boolean seize(Fiber holder, String cause) {
        synchronized (Run.LOCK) {
            boolean isOut = !isDone && !isGripped && holder == Fibers.running() && Strand.thread() == holder.thread
                    && Strand.isInForeignCall() && !Strand.isPartial();
            if (isOut) {
                Strand.takeOver();
                Pause.begin(cause);
            }
            return isOut;
        }
    }

    /** Gives what it was before. */
    public static boolean grip(boolean value) {
        synchronized (Run.LOCK) {
            boolean before = isGripped;
            isGripped = value;
            return before;
        }
    }

    /** The holder is about to call real code for lifted code. Gives what {@link #comeBack} takes. */
    @DontInline
    public static boolean goOut() {
        if (Thread.holdsLock(Run.LOCK)) {
            return isGripped;
        }
        if (isDone && !Strand.transfer().isLoading()) {
            putDown();
        }
        return !isDone && grip(false);
    }

    @DontInline
    public static void comeBack(boolean wasGripped) {
        if (!isDone) {
            grip(wasGripped);
        }
        pickUp();
    }

    /** Does nothing unless the threads are released, and the calling one has the baton. */
    public static void putDown() {
        if (isDone && Strand.isCurrent() && !Thread.holdsLock(Run.LOCK)) {
            putDown(Fibers.find(Thread.currentThread()));
        }
    }

    private static void putDown(Fiber holder) {
        holder.saved = Strand.leave();
        synchronized (QUEUE) {
            served++;
            QUEUE.notifyAll();
        }
    }

    /** Does nothing unless the threads are released, and the calling one lacks the baton. */
    public static void pickUp() {
        if (!isDone || Strand.isCurrent()) {
            return;
        }
        Fiber self = Fibers.find(Thread.currentThread());
        boolean wasInterrupted = false;
        synchronized (QUEUE) {
            for (long ticket = tickets++; served != ticket;) {
                Run.setTurnDue(true);
                try {
                    QUEUE.wait();
                } catch (InterruptedException e) {
                    wasInterrupted = true;
                }
            }
            Run.setTurnDue(tickets > served + 1);
        }
        if (wasInterrupted) {
            self.setRealInterrupt(true);
        }
        Strand.enter(self.saved);
    }

    static void passOn() {
        putDown();
        pickUp();
    }
}
