package vlift.runtime.replay;

import java.util.concurrent.locks.LockSupport;

/** Cuts off a stretch that does not end: a test, or what lies between two. Steps decide, and failing that, time. */
final class Limits {
    /** As MUTANT_CUT_OFF in lib/base/option.h. */
    static final String CUT_OFF = "cut off as endless";

    /** What the unchanged program needs for a stretch. */
    record Need(long steps, long millis) {
        static final Need NOTHING = new Need(0, 0);

        Need max(Need other) {
            return new Need(Math.max(steps, other.steps), Math.max(millis, other.millis));
        }
    }

    private static final int FACTOR = 8;
    private static final long SPARE_STEPS = Long.getLong("vlift.steps.spare", 0);
    private static final long TIMEOUT_MILLIS = Long.getLong("vlift.timeout", Long.MAX_VALUE);
    private static final long SPARE_MILLIS = 4000;
    private static final long TICK_MILLIS = 100;
    private static final long GRACE_MILLIS = 2000;
    /** A test's fixtures and finally blocks need steps too, after it was cut off. */
    private static final int REFILLS = 2;
    /** A stack this deep gets the steps to overflow by itself. */
    private static final int DEEP_FRAMES = 1000;
    private static final long DEEP_STEPS = 20_000_000;

    private static long granted;
    private static long reserve;
    private static int cuts;
    private static boolean wasDeep;
    private static volatile long began;
    private static Thread thread;
    private static volatile long millisAllowed = Long.MAX_VALUE;

    private Limits() {
    }

    /** For stretches to share: one may do work, such as filling a cache, that another does without the mutant. */
    static void reserve(long steps) {
        reserve = steps;
    }

    /** The need is null if it is not known yet. */
    static void begin(Need need) {
        granted = need == null ? Long.MAX_VALUE : FACTOR * need.steps + SPARE_STEPS;
        Probes.stepsLeft = granted;
        cuts = 0;
        wasDeep = false;
        thread = Thread.currentThread();
        began = System.nanoTime();
        millisAllowed = need == null || TIMEOUT_MILLIS != Long.MAX_VALUE ? TIMEOUT_MILLIS
                : FACTOR * need.millis + SPARE_MILLIS;
    }

    static Need used() {
        return new Need(granted - Probes.stepsLeft, (System.nanoTime() - began) / 1_000_000);
    }

    static boolean hasCutOff() {
        return cuts > 0;
    }

    static void lift() {
        Probes.stepsLeft = Long.MAX_VALUE;
        millisAllowed = Long.MAX_VALUE;
    }

    static void stepsRunOut() {
        if (cuts == 0 && reserve > 0) {
            Probes.stepsLeft = Math.min(reserve, granted);
            reserve -= Probes.stepsLeft;
            return;
        }
        if (cuts == 0 && !wasDeep && new Throwable().getStackTrace().length >= DEEP_FRAMES) {
            wasDeep = true;
            Probes.stepsLeft = DEEP_STEPS;
            return;
        }
        Probes.stepsLeft = ++cuts <= REFILLS ? granted : 0;
        throw new Error(CUT_OFF);
    }

    /** A stretch that is out of time is interrupted. If that does not end it, the action runs. */
    static void watchTime(Runnable whenStuck) {
        Thread watchdog = new Thread(Thread.currentThread().getThreadGroup().getParent(), () -> watch(whenStuck),
                "vlift watchdog");
        watchdog.setDaemon(true);
        watchdog.start();
    }

    /** Counting ticks leaves out the time for which the whole JVM stood still. */
    private static void watch(Runnable whenStuck) {
        for (long millis = 0; true;) {
            long stretch = began;
            LockSupport.parkNanos(TICK_MILLIS * 1_000_000);
            boolean isFull = !Thread.interrupted();
            long allowed = millisAllowed;
            millis = stretch != began ? 0 : isFull ? millis + TICK_MILLIS : millis;
            if (millis - GRACE_MILLIS > allowed) {
                whenStuck.run();
            } else if (millis > allowed) {
                cuts = REFILLS + 1;
                Probes.stepsLeft = 0;
                thread.interrupt();
            }
        }
    }
}
