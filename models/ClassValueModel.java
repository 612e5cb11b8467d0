package vlift.runtime.models;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Step;

/** ClassValue. The real method computes a value for all live configurations; asking again changes nothing. */
final class ClassValueModel extends ForeignModel {
    private final Map<Object, Set<Object>> computed = new WeakHashMap<>();

    private boolean isKnown(Object values, Object type) {
        return Run.canHandOver() && computed.containsKey(type) && computed.get(type).contains(values);
    }

    @Override
    public Route route(Target target, Object values, Object type) {
        Initialisation.demote();
        return target.name.equals("get") && isKnown(values, type) ? Route.DIRECT : Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                if (route(target, operands[0], operands[1]) == Route.DIRECT) {
                    return Invoker.invoke(target, operands);
                }
                Object value = Foreign.call(target, operands);
                if (target.name.equals("get") && !Strand.isOver() && Run.canHandOver()) {
                    computed.putIfAbsent(operands[1], Collections.newSetFromMap(new IdentityHashMap<>()));
                    computed.get(operands[1]).add(operands[0]);
                }
                return value;
            }
        }.each(arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object values, Object type, Kind kind) {
        if (target.name.equals("remove")) {
            computed.remove(type);
        }
        return kind;
    }
}
