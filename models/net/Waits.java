package vlift.runtime.models.net;

import java.util.function.Supplier;
import vlift.runtime.contexts.Context;
import vlift.runtime.models.threads.Blockers;
import vlift.runtime.models.threads.Waiting;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.threads.Baton;
import vlift.runtime.threads.Wait;

/** Blocking on the model's sockets, while the other threads run. */
final class Waits {
    private static final long NANOS_PER_MILLISECOND = 1_000_000;

    private Waits() {
    }

    /**
     * Waits until all running configurations are ready or interrupted, or for so many milliseconds unless that is
     * negative. False if the wait must be a real one instead.
     */
    static boolean await(Supplier<Context> ready, long millis) {
        if (millis == 0 || Strand.context().without(ready.get()).isEmpty()) {
            return true;
        }
        Thread thread = Thread.currentThread();
        Supplier<Context> over = new Supplier<>() {
            @Override
            public Context get() {
                return ready.get().or(Blockers.interrupted(thread));
            }
        };
        long nanos = Math.min(Math.max(millis, 0), Long.MAX_VALUE / NANOS_PER_MILLISECOND) * NANOS_PER_MILLISECOND;
        boolean isOver = Waiting.isPossible() && Baton.await(new Wait(Wait.For.INPUT, over, nanos));
        if (isOver && Run.canSplit()) {
            Blockers.actOnOwnInterrupt();
        }
        return isOver && Run.canSplit();
    }

    /** For a read or an accept. */
    static boolean forInput(Endpoint endpoint) {
        return await(new Supplier<>() {
            @Override
            public Context get() {
                return endpoint.readable().or(endpoint.nonBlocking);
            }
        }, -1);
    }

    /** Something has changed that a thread may be waiting for. */
    static void wakeAll() {
        Wait.noteInput();
    }
}
