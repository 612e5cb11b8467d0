package vlift.runtime.models.threads;

import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;

/** A channel or a selector says that the running thread is about to block in it, or no longer does. */
final class BlockerModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        Blockers.set(arguments[0]);
        return null;
    }
}
