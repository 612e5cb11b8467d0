package vlift.runtime.models.threads;

import java.util.IdentityHashMap;
import vlift.runtime.barrier.Shutdown;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.threads.Baton;
import vlift.runtime.threads.Interrupts;

/** Shutdown hooks, which run as any other threads do. */
public final class Hooks {
    private static boolean areRunning;

    private Hooks() {
    }

    /** The running configurations are about to end. The JVM runs whichever hooks this leaves. */
    public static void run() {
        if (areRunning) {
            throw Live.stop("an exit while shutdown hooks run");
        }
        if (Strand.isOver() || !Baton.canPass() || Run.isTraced() || !Shutdown.isObserved()) {
            return;
        }
        Live.keep(Strand.context(), Shutdown.HOOKS);
        Object[] hooks = Shutdown.hooks();
        areRunning = true;
        Shutdown.replaceHooks(null);
        Interrupts.take(Strand.context());
        Thrown before = Strand.thrown();
        for (String method : new String[] {"start", "join"}) {
            for (int i = 0; i < hooks.length && Strand.thrown() == before; i++) {
                Dispatch.invoke(hooks[i], method, "()V");
            }
        }
        if (Strand.thrown() != before) {
            throw Live.stop("a shutdown hook that cannot be run");
        }
        Shutdown.replaceHooks(new IdentityHashMap<Thread, Thread>());
        areRunning = false;
    }
}
