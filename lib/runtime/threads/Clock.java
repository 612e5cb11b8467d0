package vlift.runtime.threads;

/**
 * The time by which waits expire. While the program has several threads it stands still unless they are all
 * idle, so no wait expires merely because sharing is slow. Lifted code of java.util.concurrent and of sockets reads it
 * for System.nanoTime.
 */
public final class Clock {
    /** Loops that spin until a deadline must get there. */
    private static final long NANOS_PER_LOOK = 1_000;
    /** A longer gap between two yields was work, not spinning. */
    private static final long LONGEST_SPIN = 100_000;

    private static boolean isStill;
    private static long still;
    private static long lag;
    private static long lastSpin;

    private Clock() {
    }

    public static synchronized long now() {
        still += isStill ? NANOS_PER_LOOK : 0;
        return isStill ? still : System.nanoTime() - lag;
    }

    /**
     * Orders tasks that are due at the same time. Only the order shows, so all configurations draw from one counter.
     */
    public static long ticket(java.util.concurrent.atomic.AtomicLong counter) {
        return counter.getAndIncrement();
    }

    static synchronized void stop() {
        still = now();
        isStill = true;
    }

    static synchronized void start() {
        lag = isStill ? System.nanoTime() - still : lag;
        isStill = false;
    }

    /** With one thread, real code may compare its times with this one's. */
    static synchronized void catchUp() {
        isStill = false;
        lag = 0;
    }

    /** A thread has yielded, which is a way to be idle. */
    static synchronized void spin() {
        long real = System.nanoTime();
        still += Math.min(real - lastSpin, LONGEST_SPIN);
        lastSpin = real;
    }
}
