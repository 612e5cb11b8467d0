package vlift.runtime.models;

import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Reach;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;

/** A method that hands out an array which the JDK keeps, and gives to every caller. */
final class KeptModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        Object kept = Invoker.invoke(target, arguments);
        Reach.pin(kept, target.cause());
        return kept;
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        return Kind.UNKNOWN;
    }
}
