package vlift.runtime.models.handles;

import java.lang.reflect.Field;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Statics;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.values.Settings;
import vlift.runtime.values.Step;

/**
 * Methods that give a way to one field past its guards, by its name or its Field. A static one is real for real code.
 */
final class StaticAccessModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                if (!target.rule.kind.canShare || Settings.areBehind(operands[1])) {
                    return Foreign.call(target, operands);
                }
                for (Object operand : operands) {
                    if (operand instanceof String || operand instanceof Field) {
                        Statics.noteHandled(nameOf(operand));
                    }
                }
                if (target.name.contains("VarHandle") && Initialisation.isCareful()) {
                    // Some releases initialise the class at once.
                    Class<?> owner =
                            operands[1] instanceof Field field ? field.getDeclaringClass() : (Class<?>) operands[1];
                    if (owner != null && !Initialisation.isDone(owner)) {
                        Initialisation.require(owner);
                    }
                }
                return Invoker.invoke(target, operands);
            }
        }.each(arguments);
    }

    private static String nameOf(Object member) {
        return member instanceof Field field ? field.getName() : (String) member;
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        return Kind.UNLIFTED;
    }

    @Override
    public boolean initialisesClasses() {
        return true;
    }

    @Override
    public boolean readiesSolo(String method, Object[] operands, String cause) {
        if (operands == null) {
            return false;
        }
        Initialisation.requireAll();
        for (Object operand : operands) {
            if (Settings.areBehind(operand)) {
                Settings.makeReal(cause);
            }
            if (operand instanceof String || operand instanceof Field) {
                Statics.expose(nameOf(operand), cause);
            }
        }
        return true;
    }
}
