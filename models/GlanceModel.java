package vlift.runtime.models;

import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;

/** A question to the JDK that no footprint can follow. It changes only a cache, but may ask the program. */
final class GlanceModel extends ForeignModel {
    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        Initialisation.demote();
        return Kind.PURE;
    }
}
