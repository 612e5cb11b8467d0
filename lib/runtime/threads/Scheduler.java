package vlift.runtime.threads;

import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Traps;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Threads;

/**
 * Picks the thread that runs next. When none can, its own thread has the baton: it lets time pass, or narrows
 * until one can. While the baton is out, it watches for a holder that keeps the others waiting.
 */
final class Scheduler extends Thread {
    static final String CAUSE = "a thread that waits in some configurations, and has work in others";

    private static final long MILLISECOND = 1_000_000;
    private static final long SECOND = 1_000 * MILLISECOND;
    private static final long TICK = 10 * MILLISECOND;
    private static final long LONGEST_SLICE = 200 * MILLISECOND;
    private static final long SHORTEST_SLICE = 4 * MILLISECOND;
    /**
     * Configurations with work wait this long for the others' deadline, or for a busy thread, before the run
     * narrows.
     */
    private static final long PATIENCE = SECOND;
    /** The holder counts as blocked once it has slept so long. The JVM's own locks are held more briefly. */
    private static final long LONGEST_NAP = 100 * MILLISECOND;
    /** Then a holder that cannot give up the baton stops the run. */
    private static final long LONGEST_BLOCK = 2 * SECOND;
    private static final long LONGEST_REFUSAL = 10 * SECOND;
    /** A busy thread may keep a wait from expiring for this many times its length, and for at least the times below. */
    private static final int MOST_STRETCH = 20;
    private static final long SLEEP_GRACE = 5 * SECOND;
    private static final long GRACE = 30 * SECOND;
    private static final long DAEMON_GRACE = 60 * SECOND;

    private static Scheduler thread;
    /** How long a thread may run while another could. Threads that spin on each other make it shrink. */
    private static volatile long slice = LONGEST_SLICE;
    private static volatile long heldSince;
    private static volatile boolean mayHaveWork;
    private static volatile boolean isOverdue;
    /** When a thread last came out of a wait. */
    private static long lastProgress;

    private long watched;
    private long askedAt;
    private long used;
    private long awakeAt;
    private long lookedAt;

    private Scheduler() {
        super(Threads.ROOT, null, Threads.SCHEDULER, 0, false);
        setDaemon(true);
    }

    /** The running thread is about to start another. */
    static void begin() {
        if (!Run.isThreaded()) {
            Fibers.MAIN.task = Native.task();
            // Its classes are ready before the scheduler needs them.
            Traps.poke();
            heldSince = System.nanoTime();
            lastProgress = heldSince;
            Run.setThreaded(true);
            Clock.stop();
        }
        if (thread == null) {
            thread = new Scheduler();
            thread.start();
        }
        nudge();
    }

    static void nudge() {
        noteWork();
        Memory.UNSAFE.unpark(thread);
    }

    static void noteWork() {
        mayHaveWork = true;
    }

    static void notePassing(Fiber next) {
        heldSince = System.nanoTime();
        if (next != null && next.state == Fiber.State.WAITING) {
            lastProgress = heldSince;
            slice = Math.min(slice * 2, LONGEST_SLICE);
        }
        lookForWork(next);
        Run.setTurnDue(false);
        Fibers.setRunning(next);
        if (next == null) {
            nudge();
        }
    }

    private static void lookForWork(Fiber running) {
        boolean any = false;
        for (Fiber fiber : Fibers.all()) {
            any = any || fiber != running && fiber.state == Fiber.State.WAITING && fiber.heldUp() != Context.NONE;
        }
        mayHaveWork = any;
    }

    static void noteForcedTurn() {
        slice = Math.max(slice / 2, SHORTEST_SLICE);
        heldSince = System.nanoTime();
    }

    static boolean isOverdue() {
        return isOverdue;
    }

    static boolean isPressing() {
        return System.nanoTime() - heldSince > PATIENCE;
    }

    /** The first thread that can go on in all of its running context; null if none can. */
    static Fiber pick() {
        for (Fiber fiber : Fibers.all()) {
            fiber.takeRealSignals();
            boolean isOver = fiber.state == Fiber.State.WAITING && fiber.wait.isOverFor(fiber);
            if (isOver && fiber.wait.what == Wait.For.SIGNAL) {
                Signals.wake(fiber);
            } else if (isOver || fiber.state == Fiber.State.READY) {
                return fiber;
            }
        }
        return null;
    }

    /** For a running thread that could yield, and may be spinning until another has done something. */
    static boolean hasOtherWork(Fiber self) {
        Fiber timer = firstTimer();
        if (timer != null && timer.wait.deadline - Clock.now() <= 0) {
            boolean isTangled = narrow(self, self.context.without(Strand.context()).and(timer.wait.context));
            timer.wait.hasExpired = !isTangled && !untangle(timer, false);
        } else if (System.nanoTime() - lastProgress > PATIENCE) {
            lastProgress = System.nanoTime();
            untangle(null, true);
        }
        lookForWork(self);
        return pick() != null;
    }

    private static Fiber firstTimer() {
        Fiber first = null;
        for (Fiber fiber : Fibers.all()) {
            if (fiber.state == Fiber.State.WAITING && fiber.wait.nanos > 0
                    && (first == null || fiber.wait.deadline - first.wait.deadline < 0)) {
                first = fiber;
            }
        }
        return first;
    }

    /**
     * Narrows once, if a thread holds up work that should come before this timer's end: work in the timer's
     * own configurations, or any if that end is far off.
     */
    private static boolean untangle(Fiber timer, boolean isFar) {
        for (Fiber fiber : Fibers.all()) {
            Context work = Context.NONE;
            if (fiber == timer) {
                work = isFar ? fiber.wait.overIn(fiber) : work;
            } else if (fiber.state == Fiber.State.WAITING || fiber.state == Fiber.State.CONTENDING) {
                work = fiber.heldUp().or(blockedInVain(fiber));
            }
            if (narrow(fiber, isFar || fiber == timer ? work : work.and(timer.wait.context))) {
                return true;
            }
        }
        return false;
    }

    /** A real monitor is held for all configurations, whichever of them took it. */
    private static Context blockedInVain(Fiber contender) {
        Context vain = Context.NONE;
        for (Fiber other : contender.state == Fiber.State.CONTENDING ? Fibers.all() : new Fiber[0]) {
            Context held = other.state == Fiber.State.RUNNING ? Context.ALL : other.resumesUnder();
            vain = held.isEmpty() ? vain : vain.or(contender.resumesUnder().without(held));
        }
        return vain;
    }

    /** A thread cannot give up waiting for a real monitor, so its parked paths would wait for that too. */
    private static boolean strandsContender(Context kept) {
        for (Fiber fiber : Fibers.all()) {
            if (fiber.state == Fiber.State.CONTENDING && fiber.resumesUnder().and(kept).isEmpty()
                    && !fiber.context.and(kept).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static boolean narrow(Fiber blamed, Context part) {
        if (part.isEmpty() || part.isWhole()) {
            return false;
        }
        Context kept = Native.hasLead(part.now().node()) ? part : part.not();
        Live.keep(strandsContender(kept) ? kept.not() : kept, Run.supervisor().placeOf(blamed.thread), CAUSE);
        return true;
    }

    @Override
    public void run() {
        try {
            while (!Release.isDone()) {
                if (Fibers.running() == null) {
                    idle();
                } else {
                    Memory.UNSAFE.park(false, Run.isThreaded() ? Math.min(slice, TICK) : 0);
                    watch(Fibers.running());
                }
            }
        } catch (RuntimeException | Error e) {
            throw Live.failed("the scheduler", e);
        }
    }

    private void idle() {
        Strand.enter(new Strand.Saved(Context.ALL));
        Fiber next = null;
        while (next == null) {
            // In this order, since a thread that has just got its monitor falls asleep only after it says so.
            next = pick();
            boolean isMoving = next == null && isAnyOnItsWay();
            next = next == null ? pick() : next;
            if (next == null && (isMoving || isAnyOnItsWay())) {
                Memory.UNSAFE.park(false, MILLISECOND);
            } else if (next == null) {
                passTime();
            }
        }
        Clock.stop();
        Strand.leave();
        Baton.give(next);
    }

    private static boolean isAnyOnItsWay() {
        for (Fiber fiber : Fibers.all()) {
            if (fiber.state == Fiber.State.CONTENDING && !Native.isAsleep(fiber.task)) {
                return true;
            }
        }
        return false;
    }

    private static void passTime() {
        Fiber timer = firstTimer();
        long left = timer == null ? Long.MAX_VALUE : timer.wait.deadline - Clock.now();
        if (untangle(timer, left > PATIENCE)) {
            return;
        }
        // The monitor's holder may be just about to let go of it.
        boolean isStranded = left > PATIENCE && strandsContender(Context.ALL);
        if (isStranded && System.nanoTime() - heldSince > LONGEST_BLOCK) {
            throw Live.stop(CAUSE);
        }
        if (left <= 0) {
            timer.wait.hasExpired = true;
        } else {
            Clock.start();
            Memory.UNSAFE.park(false, isStranded || awaitsInput() ? Math.min(left, TICK) : timer == null ? 0 : left);
        }
    }

    static boolean awaitsInput() {
        for (Fiber fiber : Fibers.all()) {
            if (fiber.state == Fiber.State.WAITING && fiber.wait.what == Wait.For.INPUT) {
                return true;
            }
        }
        return false;
    }

    private void watch(Fiber holder) {
        long since = heldSince;
        long now = System.nanoTime();
        awakeAt = since == watched ? awakeAt : now;
        askedAt = since == watched ? askedAt : 0;
        watched = since;
        if (holder == null || !Run.isThreaded() || holder.task == 0) {
            return;
        }
        boolean isWanted = mayHaveWork;
        boolean isLate = false;
        for (Fiber fiber : Fibers.all()) {
            Wait wait = fiber.wait;
            isWanted |= fiber.state == Fiber.State.READY || fiber.gotRealPermit || fiber.gotRealInterrupt;
            if (wait != null && fiber.state == Fiber.State.WAITING && wait.nanos > 0) {
                isLate |= now - wait.realStart > wait.nanos;
                isOverdue |= now - Math.max(since, wait.realStart)
                        > Math.max(MOST_STRETCH * wait.nanos, graceOf(fiber, wait));
            }
        }
        // A collection puts it to sleep too, but it runs in between.
        long usedBefore = used;
        used = Native.cpuNanosOf(holder.task);
        boolean isAsleep = (isWanted || isLate) && used == usedBefore && Native.isAsleep(holder.task);
        // This thread may have been kept from looking.
        awakeAt = isAsleep ? Math.max(awakeAt, awakeAt + now - lookedAt - 2 * TICK) : now;
        lookedAt = now;
        if (now - awakeAt > LONGEST_NAP) {
            takeFrom(holder, now - awakeAt > LONGEST_BLOCK, "a call that blocks while other threads could run");
        } else if (isOverdue || isWanted && now - since > slice) {
            ask(holder, now);
        }
    }

    private static long graceOf(Fiber waiter, Wait wait) {
        return waiter.thread.isDaemon() ? DAEMON_GRACE : wait.what == Wait.For.TIME ? SLEEP_GRACE : GRACE;
    }

    private void ask(Fiber holder, long now) {
        askedAt = askedAt == 0 ? now : askedAt;
        Run.setTurnDue(true);
        Traps.poke();
        if (now - askedAt > PATIENCE) {
            takeFrom(holder, now - askedAt > LONGEST_REFUSAL, "a thread that does not let the others run");
        }
    }

    private static void takeFrom(Fiber holder, boolean isHopeless, String cause) {
        if (!Release.seize(holder, cause) && isHopeless) {
            throw Live.stop(cause);
        }
    }
}
