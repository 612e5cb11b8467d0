package vlift.runtime.lifecycle;

import java.util.HashSet;
import java.util.Set;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Threads;

/**
 * Ends a run whose time is up. A loop's body splits its context, so the suspects are the widest context that it has
 * seen both well before the end and near it.
 */
final class Watchdog extends Thread {
    /** As CAUSE_IN_A_LOOP in lib/run/queue.c. */
    private static final String IN_A_LOOP = "the time is up in a loop";
    private static final int LOOKS = 400;

    private static volatile long since = System.nanoTime();

    private final long millis;
    private final Set<Context> earlier = new HashSet<>();
    private final Set<Context> steady = new HashSet<>();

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
        long start = since;
        try {
            for (long used = 0; used < millis; used = (System.nanoTime() - since) / 1_000_000) {
                if (start != since) {
                    start = since;
                    earlier.clear();
                    steady.clear();
                }
                look(used);
                sleep(used < millis / 2 ? millis / 2 - used : Math.max(1, millis / LOOKS));
            }
        } catch (InterruptedException e) {
            // The driver has a later deadline of its own.
            return;
        }
        Context widest = Context.NONE;
        synchronized (Context.class) {
            for (Context context : steady) {
                widest = context.count() > widest.count() ? context.now() : widest;
            }
        }
        throw widest == Context.NONE ? Live.stop(Live.TIMED_OUT, "the time is up")
                : Live.stop(Live.TIMED_OUT, widest, IN_A_LOOP);
    }

    private void look(long used) {
        Context running = Strand.context();
        if (used >= millis / 2 && used < millis * 3 / 4) {
            earlier.add(running);
        } else if (used >= millis * 7 / 8 && earlier.contains(running)) {
            steady.add(running);
        }
    }
}
