package vlift.runtime.models;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;

/** The methods that clear the thread's interrupt flag, which changes nothing unless the flag is set. */
final class InterruptModel implements Model {
    @Override
    public Route route(Target target, Object first, Object second) {
        // The flag may be set by the time that other configurations would run an initialiser.
        Initialisation.demote();
        if (Thread.currentThread().isInterrupted()) {
            return Route.MODEL;
        }
        return target.rule.kind.canShare ? Route.KIND : Route.DIRECT;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return Thread.currentThread().isInterrupted() ? Foreign.call(target, arguments)
                : Barrier.callAs(target.rule.kind, target, arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        return Thread.currentThread().isInterrupted() && kind.canShare ? Kind.BORROWS : kind;
    }
}
