package vlift.runtime.models.threads;

import java.util.IdentityHashMap;
import vlift.runtime.barrier.Shutdown;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.threads.Baton;
import vlift.runtime.threads.Interrupts;
import vlift.runtime.values.Fork;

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
        Object[] hooks = Shutdown.hooks();
        if (hooks.length == 0 || Strand.isOver() || !Baton.canPass()) {
            return;
        }
        Thrown before = Strand.thrown();
        areRunning = true;
        Context[] where = new Context[hooks.length];
        for (int i = 0; i < hooks.length; i++) {
            where[i] = Shutdown.whereSet((Thread) hooks[i]);
        }
        if (!Shutdown.isObserved()) {
            callEach(hooks, where, "run", before);
        } else {
            Live.keep(Strand.context(), Shutdown.HOOKS);
            Shutdown.replaceHooks(null);
            Interrupts.take(Strand.context());
            callEach(hooks, where, "start", before);
            callEach(hooks, where, "join", before);
        }
        areRunning = false;
        if (!Strand.isPartial()) {
            Shutdown.replaceHooks(new IdentityHashMap<Thread, Thread>());
        }
    }

    private static void callEach(Object[] hooks, Context[] where, String method, Thrown before) {
        for (int i = 0; i < hooks.length; i++) {
            Fork fork = new Fork();
            if (fork.enter(where[i])) {
                fork.yields(Dispatch.invoke(hooks[i], method, "()V"));
            }
            fork.join();
            if (Strand.thrown() != before || Strand.isOver()) {
                throw Live.stop("a shutdown hook that fails");
            }
        }
    }
}
