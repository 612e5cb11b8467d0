package vlift.runtime.models;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.values.Choice;
import vlift.runtime.values.OptionValues;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Settings;
import vlift.runtime.values.Step;

/** Methods that read or change the one property or variable that their first argument names. */
final class SettingModel implements Model {
    private static char kindOf(String method) {
        return method.equals("getenv") ? OptionValues.ENV : OptionValues.PROPERTY;
    }

    private static boolean isOpen(Target target, Object name) {
        return Settings.isOpen(kindOf(target.name), name);
    }

    /** A program that holds the real Properties could see past what is open. */
    static boolean canStore(Object name) {
        Records.Entry held = Records.find(
                Memory.field(Memory.field(System.class, System.class, "props"), java.util.Properties.class, "map"));
        return name instanceof String key && !key.isEmpty() && (held == null || !held.isPinned())
                && PropertyWatch.isInPlace();
    }

    @Override
    public Route route(Target target, Object name, Object second) {
        Kind kind = target.rule.kind;
        return kind == Kind.GLOBAL || kind == Kind.PURE && isOpen(target, name) ? Route.MODEL : Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        if (target.rule.kind == Kind.LIFT) {
            return Barrier.callAs(Kind.LIFT, target, arguments);
        }
        // A conditional value is stored whole, so that all configurations get the name at once.
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                return target.rule.kind == Kind.PURE ? read(target, operands) : change(target, operands);
            }
        }.eachOfFirst(target.rule.kind == Kind.PURE ? arguments.length : 1, arguments);
    }

    private static Object read(Target target, Object[] operands) {
        if (!isOpen(target, operands[0])) {
            return Barrier.callAs(Kind.PURE, target, operands);
        }
        Initialisation.demote();
        return new Step() {
            @Override
            public Object apply(Object[] value) {
                return value[0] == null && operands.length > 1 ? operands[1] : value[0];
            }
        }.each(new Object[] {Settings.valueOf(kindOf(target.name), operands[0])});
    }

    private static Object change(Target target, Object[] operands) {
        if (!canStore(operands[0]) || operands.length > 1 && Relations.equal(operands[1], null) != Context.NONE) {
            return Foreign.call(target, operands);
        }
        return store((String) operands[0], operands.length > 1 ? Choice.here(operands[1]) : null);
    }

    /** Gives the value before. */
    static Object store(String name, Object value) {
        Initialisation.demote();
        Run.noteEffect();
        PropertyWatch.beforeChange(name);
        return Settings.store(name, value);
    }

    @Override
    public Kind beforeReal(Target target, Object name, Object second, Kind kind) {
        if (isOpen(target, name)) {
            Initialisation.demote();
            Settings.makeReal(kindOf(target.name), name, target.cause());
        }
        // It changes nothing but its own property, whose readers are known.
        return kind == Kind.GLOBAL && PropertyWatch.isInPlace() ? Kind.BORROWS : kind;
    }

    @Override
    public boolean readsSettings() {
        return true;
    }

    @Override
    public boolean readiesSolo(String method, Object[] operands, String cause) {
        if (operands == null) {
            Settings.makeReal(cause);
        } else {
            Settings.makeReal(kindOf(method), operands[0], cause);
        }
        return true;
    }
}
