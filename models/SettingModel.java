package vlift.runtime.models;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.values.OptionValues;
import vlift.runtime.values.Step;

/** Methods that read or change the one property or variable that their first argument names. */
final class SettingModel implements Model {
    private static char kindOf(String method) {
        return method.equals("getenv") ? OptionValues.ENV : OptionValues.PROPERTY;
    }

    private static Object option(Target target, Object name) {
        return OptionValues.lookUp(kindOf(target.name), name);
    }

    /** The others read through this one, or change something. */
    private static boolean isGetter(Target target) {
        return target.rule.kind == Kind.PURE;
    }

    @Override
    public Route route(Target target, Object name, Object second) {
        return isGetter(target) && option(target, name) != null ? Route.MODEL : Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        if (!isGetter(target)) {
            return Barrier.callAs(target.rule.kind, target, arguments);
        }
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                Object value = option(target, operands[0]);
                if (value == null) {
                    return Barrier.callAs(Kind.PURE, target, operands);
                }
                Initialisation.demote();
                return value;
            }
        }.eachOfFirst(1, arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object name, Object second, Kind kind) {
        if (option(target, name) != null) {
            Initialisation.demote();
            OptionValues.makeReal(kindOf(target.name), name, target.cause());
        }
        return kind;
    }

    @Override
    public boolean readsSettings() {
        return true;
    }

    @Override
    public boolean readiesSolo(String method, Object[] operands, String cause) {
        if (operands == null) {
            OptionValues.makeReal(cause);
        } else {
            OptionValues.makeReal(kindOf(method), operands[0], cause);
        }
        return true;
    }
}
