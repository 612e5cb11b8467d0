package vlift.runtime.models;

import vlift.runtime.barrier.StandIn;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Target;

/** A logger's methods, which name their caller as a record's source. */
final class LogModel extends ForeignModel {
    @Override
    public Object invokeReal(Target target, Object[] arguments) {
        if (target.result != 'V' || target.isNew) {
            return Invoker.invoke(target, arguments);
        }
        StandIn.invoke(target, arguments);
        return null;
    }
}
