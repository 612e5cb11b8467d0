package vlift.runtime.models;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.values.OptionValues;
import vlift.runtime.values.Step;

/** System.getProperty and getenv, for the properties and variables that are options. */
final class SettingModel implements Model {
    private static Object option(Target target, Object name) {
        return OptionValues.lookUp(target.name.equals("getenv") ? OptionValues.ENV : OptionValues.PROPERTY, name);
    }

    @Override
    public Route route(Target target, Object name, Object second) {
        return option(target, name) == null ? Route.KIND : Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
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
        return option(target, name) == null ? kind : Kind.GLOBAL;
    }
}
