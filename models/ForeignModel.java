package vlift.runtime.models;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;

/** A model that leaves the work to the real method, and only has a say in how the run narrows for it. */
abstract class ForeignModel implements Model {
    @Override
    public Route route(Target target, Object first, Object second) {
        return Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return Foreign.call(target, arguments);
    }
}
