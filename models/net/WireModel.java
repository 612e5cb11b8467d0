package vlift.runtime.models.net;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;

/**
 * The JDK's classes around sockets, which reach the world only through methods that have a model. They run lifted.
 * Their real code is unknown, and so is that of a subclass which the table does not name.
 */
final class WireModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        Type type = target.isStatic || target.isNew ? null : Type.of(arguments[0].getClass());
        boolean isKnown = type == null
                || (type.lifted || type.kind == Kind.LIFT) && Barrier.kindOf(target, arguments[0]) == Kind.LIFT;
        return isKnown ? Barrier.callLifted(target, arguments) : Barrier.callAs(Kind.UNKNOWN, target, arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        return Kind.UNKNOWN;
    }
}
