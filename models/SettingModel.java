package vlift.runtime;

/** System.getProperty and getenv, for the properties and variables that are options. */
final class SettingModel extends Model {
    private static Object option(Target target, Object name) {
        return Options.lookUp(target.name.equals("getenv") ? Options.ENV : Options.PROPERTY, name);
    }

    @Override
    Route route(Target target, Object name, Object second) {
        return option(target, name) == null ? Route.KIND : Route.MODEL;
    }

    @Override
    Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            Object apply(Object[] operands) {
                Object value = option(target, operands[0]);
                if (value == null) {
                    return Barrier.callAs(Rule.Kind.PURE, target, operands);
                }
                Initialisers.demote();
                return value;
            }
        }.eachOfFirst(1, arguments);
    }

    @Override
    Rule.Kind beforeReal(Target target, Object name, Object second, Rule.Kind kind) {
        return option(target, name) == null ? kind : Rule.Kind.GLOBAL;
    }
}
