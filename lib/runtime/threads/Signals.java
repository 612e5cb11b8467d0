package vlift.runtime.threads;

import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Memory;
import vlift.runtime.state.Strand;

/** Object.wait and notify. A waiter is a real one too, since nothing else gives up the monitors of plain frames. */
public final class Signals {
    private static final long NANOS_PER_MILLISECOND = 1_000_000;
    private static final long POLL_MILLIS = 2;

    private Signals() {
    }

    /**
     * The thread really holds the monitor, and no other configuration of it does. False if the threads have
     * been released meanwhile; the wait is then over too, and the real flag says whether an interrupt has
     * ended it.
     */
    public static boolean await(Wait wait) {
        Fiber self = Fibers.running();
        self.wait = wait;
        self.monitor = wait.subject;
        Baton.leave(self, Fiber.State.WAITING);
        boolean isInterrupted = waitReally(self, wait);
        synchronized (self) {
            if (self.state == Fiber.State.FREE) {
                self.setRealInterrupt((self.isReallyInterrupted() || isInterrupted) && !wait.isRoused);
            } else {
                self.gotRealInterrupt |= (self.isReallyInterrupted() || isInterrupted) && !wait.isRoused;
                self.setRealInterrupt(false);
                Memory.UNSAFE.park(false, 1);
                self.state = Fiber.State.READY;
            }
        }
        Scheduler.nudge();
        return Baton.regainInLiftedCode(self);
    }

    /** True if an interrupt has ended it. */
    private static boolean waitReally(Fiber self, Wait wait) {
        long millis = (wait.nanos + NANOS_PER_MILLISECOND - 1) / NANOS_PER_MILLISECOND;
        try {
            while (!wait.isOver) {
                int nudges = wait.nudges;
                boolean polls = wait.polls;
                long start = System.nanoTime();
                wait.subject.wait(polls ? POLL_MILLIS : millis);
                boolean hasRunOut = polls || millis > 0 && System.nanoTime() - start >= wait.nanos;
                if (self.state == Fiber.State.FREE || !hasRunOut && nudges == wait.nudges) {
                    break;
                }
                wait.polls |= hasRunOut;
            }
            return false;
        } catch (InterruptedException e) {
            return true;
        }
    }

    /** The wait is over. The thread says that it is ready once it has the monitor again. */
    static void wake(Fiber waiter) {
        synchronized (waiter) {
            if (waiter.state == Fiber.State.WAITING) {
                waiter.state = Fiber.State.CONTENDING;
                waiter.wait.isOver = true;
                if (!waiter.wait.polls) {
                    waiter.wait.isRoused = true;
                    waiter.interruptReally();
                }
            }
        }
    }

    /** Notifies under the running context: in each configuration, the waiter that came first or all of them. */
    public static void send(Object monitor, boolean toAll) {
        Context left = Strand.context();
        List<Wait> waits = new ArrayList<>();
        for (Fiber fiber : Fibers.all()) {
            Wait wait = fiber.state == Fiber.State.WAITING ? fiber.wait : null;
            if (wait != null && wait.what == Wait.For.SIGNAL && wait.subject == monitor) {
                Context chosen = left.and(wait.context).without(wait.signalled);
                wait.signalled = wait.signalled.or(chosen);
                wait.polls |= chosen != Context.NONE;
                left = toAll ? left : left.without(chosen);
                waits.add(wait);
                if (wait.isOverFor(fiber)) {
                    wake(fiber);
                }
            }
        }
        for (Wait wait : waits) {
            wait.nudges++;
        }
        if (!waits.isEmpty()) {
            synchronized (monitor) {
                monitor.notifyAll();
            }
            Scheduler.noteWork();
        }
    }
}
