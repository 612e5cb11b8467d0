package vlift.runtime.models;

import java.util.Collections;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Strand;

/** Collections.unmodifiableList and its kin, whose result is not new if the argument is such a wrapper already. */
final class WrapperModel implements Model {
    @Override
    public Route route(Target target, Object collection, Object second) {
        boolean mayReturnIt = collection != null && collection.getClass().getNestHost() == Collections.class;
        return mayReturnIt && Strand.isPartial() ? Route.MODEL : Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return Barrier.callLifted(target, arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        return Kind.ALWAYS;
    }
}
