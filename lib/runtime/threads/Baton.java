package vlift.runtime.threads;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Pause;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Threads;
import vlift.runtime.values.Narrowing;

/** The right to run guarded and lifted code, and its passing from one thread to the next. */
public final class Baton {
    private static final long LONGEST_EXIT_MILLIS = 1_000;

    /** A thread that has given up the baton for good, and may not be dead yet. */
    private static Thread ending;

    private Baton() {
    }

    /** Whether the running thread could be stopped here, and another run. */
    public static boolean canPass() {
        return Run.canHandOver() && !Strand.isInitialising();
    }

    /** The running thread gives up the baton. This may narrow. */
    static void leave(Fiber self, Fiber.State state) {
        Monitors.lockAll();
        Interrupts.hide(self);
        Run.budget().leaveThread();
        self.saved = Strand.leave();
        Fibers.append(self);
        self.state = state;
        give(Scheduler.pick());
    }

    /** Likewise, for good. */
    static void leaveForGood(Fiber self) {
        Monitors.lockAll();
        Run.budget().leaveThread();
        Strand.leave();
        Fibers.remove(self);
        ending = self.thread;
        give(Scheduler.pick());
    }

    /** With null, the scheduler gets it. */
    static void give(Fiber next) {
        Scheduler.notePassing(next);
        if (next != null) {
            next.state = Fiber.State.RUNNING;
            Memory.UNSAFE.unpark(next.thread);
        }
    }

    /** Waits for the baton. False if the threads have been released instead. */
    static boolean regain(Fiber self) {
        boolean isDue;
        do {
            // Real code that meant to wake this thread is heard too.
            Memory.UNSAFE.park(false, 0);
            isDue = self.state == Fiber.State.RUNNING || self.state == Fiber.State.FREE;
            if (self.state != Fiber.State.FREE && self.isReallyInterrupted()) {
                self.setRealInterrupt(false);
                self.gotRealInterrupt = true;
                Scheduler.nudge();
            } else if (!isDue) {
                self.gotRealPermit = true;
                Scheduler.nudge();
            }
        } while (!isDue);
        if (self.state == Fiber.State.FREE) {
            Release.takeSignals(self);
            return false;
        }
        arrive(self);
        return true;
    }

    private static void arrive(Fiber self) {
        awaitEnding(self);
        self.takeRealSignals();
        self.wait = null;
        self.monitor = null;
        Strand.enter(self.saved);
        Run.budget().enterThread();
        Interrupts.show(self);
        if (Fibers.all().length == 1) {
            Run.setThreaded(false);
            Clock.catchUp();
        }
    }

    /** So that the JDK's own answers on which threads are alive are right. */
    private static void awaitEnding(Fiber self) {
        try {
            if (ending != null) {
                ending.join(LONGEST_EXIT_MILLIS);
                Threads.forget(ending);
            }
        } catch (InterruptedException e) {
            self.gotRealInterrupt = true;
        }
        ending = null;
    }

    /**
     * Waits under the running context, which may be smaller or empty afterwards. False if the caller must
     * wait for real instead: the thread is the only one, or the threads have been released.
     */
    public static boolean await(Wait wait) {
        Fiber self = Fibers.running();
        if (wait.isOverFor(self)) {
            return true;
        }
        if (!Run.isThreaded()) {
            return Narrowing.decide(wait.overIn(self), Strand.context(), Scheduler.CAUSE);
        }
        self.wait = wait;
        leave(self, Fiber.State.WAITING);
        return regainInLiftedCode(self);
    }

    static boolean regainInLiftedCode(Fiber self) {
        boolean isScheduled = regain(self);
        if (!isScheduled) {
            Release.pickUp();
        }
        return isScheduled;
    }

    /** Lets the others run, if any can. The running context may be smaller or empty afterwards. */
    public static void yieldTurn(boolean isIdle) {
        Fiber self = Fibers.running();
        if (isIdle) {
            Clock.spin();
        }
        if (Scheduler.hasOtherWork(self) && !Strand.isOver()) {
            leave(self, Fiber.State.READY);
            regainInLiftedCode(self);
        }
    }

    /** In lifted code, when the scheduler or another thread has asked for the baton. */
    @DontInline
    public static void offer() {
        if (Release.isDone()) {
            Release.passOn();
            return;
        }
        Run.setTurnDue(false);
        if (Run.isThreaded() && Scheduler.isOverdue()) {
            Pause.begin("a timed wait that is long overdue");
        } else if (Run.isThreaded() && canPass() && (Scheduler.isPressing() || isAtRest())) {
            Scheduler.noteForcedTurn();
            yieldTurn(false);
        }
    }

    /** Elsewhere the others are likely to wait for this thread in some of their configurations. */
    private static boolean isAtRest() {
        return Strand.context() == Fibers.running().context.now() && Strand.locks().newest() == null;
    }
}
