package vlift.runtime.models;

import java.io.Serializable;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.frames.ClassUse;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Step;

/** The ways to initialise a class without running any of its methods, where no guard would see it. */
final class FirstUseModel implements Model {
    @Override
    public Route route(Target target, Object first, Object second) {
        return Initialisation.isCareful() && (target.isStatic ? first : second) instanceof Class ? Route.MODEL
                                                                                                 : Route.KIND;
    }

    /** JNI initialises the elements' class for an array's. */
    private static Class<?> elementOf(Class<?> type) {
        return type.isArray() ? elementOf(type.getComponentType()) : type;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                Class<?> type = operands[operands.length - 1] instanceof Class<?> given ? elementOf(given) : null;
                if (type != null && Type.of(type).lifted && !Initialisation.isDone(type)) {
                    ClassUse.initialise(type);
                }
                return Strand.isOver() ? null : Barrier.callAs(target.rule.kind, target, operands);
            }
        }.each(arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        readiesSolo(target.name, new Object[] {first, second}, null);
        return kind;
    }

    @Override
    public boolean initialisesClasses() {
        return true;
    }

    @Override
    public boolean readiesSolo(String method, Object[] operands, String cause) {
        if (operands == null) {
            Initialisation.requireAll();
            return false;
        }
        for (Object operand : operands) {
            if (operand instanceof java.io.ObjectInputStream) {
                Initialisation.requireSubtypes(Serializable.class);
            } else if (operand instanceof Class<?> type) {
                Initialisation.require(elementOf(type));
            }
        }
        return false;
    }
}
