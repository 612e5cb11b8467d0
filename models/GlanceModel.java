package vlift.runtime.models;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.values.Step;

/** A question to the JDK that no footprint can follow. It changes only a cache, but may ask the program. */
final class GlanceModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                return Foreign.call(target, operands);
            }
        }.each(arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        Initialisation.demote();
        return Kind.PURE;
    }
}
