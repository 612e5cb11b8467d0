package vlift.runtime.models;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;

/** Thread.interrupted, which changes nothing unless the flag is set. */
final class InterruptModel implements Model {
    @Override
    public Route route(Target target, Object first, Object second) {
        return Thread.currentThread().isInterrupted() ? Route.KIND : Route.DIRECT;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return Foreign.call(target, arguments);
    }
}
