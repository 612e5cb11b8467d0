package vlift.runtime.lifecycle;

import vlift.runtime.state.Live;
import vlift.runtime.state.Threads;

/** Ends a run whose time is up. */
final class Watchdog extends Thread {
    private static volatile long since = System.nanoTime();

    private final long millis;

    Watchdog(long millis) {
        super(Threads.ROOT, Threads.WATCHDOG);
        setDaemon(true);
        this.millis = millis;
    }

    /** The time starts afresh. */
    static void restart() {
        since = System.nanoTime();
    }

    @Override
    public void run() {
        try {
            for (long left = millis; left > 0; left = millis - (System.nanoTime() - since) / 1_000_000) {
                sleep(left);
            }
        } catch (InterruptedException e) {
            // The driver has a later deadline of its own.
            return;
        }
        throw Live.stop(Live.TIMED_OUT, "the time is up");
    }
}
