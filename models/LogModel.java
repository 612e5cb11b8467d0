package vlift.runtime.models;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.barrier.StandIn;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;

/** A logger's methods, which name their caller as a record's source. */
final class LogModel implements Model {
    @Override
    public Route route(Target target, Object first, Object second) {
        return Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return Foreign.call(target, arguments);
    }

    @Override
    public Object invokeReal(Target target, Object[] arguments) {
        if (target.result != 'V' || target.isNew) {
            return Invoker.invoke(target, arguments);
        }
        StandIn.invoke(target, arguments);
        return null;
    }
}
