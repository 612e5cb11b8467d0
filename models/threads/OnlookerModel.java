package vlift.runtime.models.threads;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.threads.Fibers;

/** Methods that tell what other threads are doing, which the baton would show in. */
final class OnlookerModel implements Model {
    private static boolean isTrue(Target target, Object thread) {
        if (!Run.isThreaded() || Run.isPaused()) {
            return true;
        }
        // The main thread outlasts its code.
        return target.name.equals("isAlive")
                ? thread != Strand.MAIN || thread == Thread.currentThread()
                : thread instanceof Thread && (thread == Thread.currentThread() || !Fibers.has(thread));
    }

    @Override
    public Route route(Target target, Object first, Object second) {
        Initialisation.demote();
        return isTrue(target, first) ? Route.KIND : Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        if (target.name.equals("getState") && Fibers.awaitsInputEverywhere(arguments[0])) {
            // To the JVM, a thread in a system call is running.
            return Thread.State.RUNNABLE;
        }
        return Foreign.call(target, arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        return isTrue(target, first) ? kind : Kind.THREADS;
    }
}
