package vlift.runtime.models;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;

/**
 * A look at state of the JDK that only unshared calls change, such as a thread's name. All live configurations agree
 * on it, but an initialiser that other configurations would run later cannot rely on it.
 */
final class PeekModel implements Model {
    @Override
    public Route route(Target target, Object first, Object second) {
        Initialisation.demote();
        return Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        return Barrier.callAs(target.rule.kind, target, arguments);
    }
}
