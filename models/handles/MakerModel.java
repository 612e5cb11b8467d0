package vlift.runtime.models.handles;

import java.util.List;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Type;
import vlift.runtime.heap.WriteBack;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Step;

/**
 * The methods that make one handle from others. They call nothing, and look only into the arrays and lists they get.
 */
final class MakerModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                boolean binds = target.name.equals("bindTo") || target.name.equals("constant");
                for (int i = 0; i < operands.length && !binds; i++) {
                    if (operands[i] instanceof List && Type.of(operands[i].getClass()).lifted) {
                        return Foreign.call(target, operands);
                    }
                    Choice variants = operands[i] instanceof Object[] && Records.find(operands[i]) != null
                            ? WriteBack.cacheAll(operands[i], Records.find(operands[i]))
                            : null;
                    if (variants != null) {
                        return eachVariant(variants, operands);
                    }
                    if (operands[i] instanceof List || operands[i] instanceof int[]
                            || operands[i] instanceof Object[][]) {
                        Reach.settle(operands[i], target.cause());
                    }
                }
                return Invoker.invoke(target, operands);
            }
        }.each(arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        return Kind.PURE;
    }
}
