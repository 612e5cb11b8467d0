package vlift.runtime.models;

import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;

/** A rare change to state of the JDK that any initialiser may have read unseen, such as the status of assertions. */
final class AmbientModel extends ForeignModel {
    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        Initialisation.requireNoneEarly(target.cause());
        if (target.name.equals("setProperties")) {
            PropertyWatch.beforeChange(null);
        }
        return kind;
    }
}
