package vlift.runtime.models;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.frames.ClassUse;
import vlift.runtime.heap.Casts;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Lambda;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Conversion;

/** The method of a lambda's class. */
final class LambdaModel implements Model {
    @Override
    public Route route(Target target, Object instance, Object second) {
        return target.lambda.passesThrough(instance) ? Route.DIRECT : Route.MODEL;
    }

    @Override
    public Kind beforeReal(Target target, Object instance, Object second, Kind kind) {
        if (target.lambda.passesThrough(instance)) {
            return Kind.ALWAYS;
        }
        Object receiver = target.lambda.receiverOf(instance, second);
        Target called = target.lambda.targetFor(receiver);
        boolean keepsNothing = called != null && (called.isProgram || called.rule.model() == null
                && !(receiver instanceof Choice) && Barrier.kindOf(called, receiver).canShare);
        return keepsNothing ? Kind.LIFT : Kind.UNKNOWN;
    }

    /** Calls an instance, the first argument, through this method of its class. */
    @Override
    public Object call(Target method, Object[] arguments) {
        Lambda lambda = method.lambda;
        int count = lambda.capturedCount();
        Object[] passed = new Object[count + arguments.length - 1];
        Slot[] fields = Type.of(arguments[0].getClass()).fields();
        for (int i = 0; i < count; i++) {
            passed[i] = Shadows.read(arguments[0], fields[i]);
        }
        for (int i = 1; i < arguments.length && !Strand.isOver(); i++) {
            Object value =
                    method.types[i] == 'L' ? Casts.require(arguments[i], lambda.cast(i - 1), false) : arguments[i];
            passed[count + i - 1] =
                    Conversion.apply(value, method.types[i], lambda.implementationTypes.charAt(count + i - 1));
        }
        if (lambda.callee.charAt(0) == Linker.NEW && !Strand.isOver()) {
            ClassUse.initialise(Linker.target(lambda.callee, null).owner);
        }
        if (Strand.isOver()) {
            return null;
        }
        return Conversion.apply(Dispatch.dispatch(lambda.callee, passed, null), lambda.resultType(), method.result);
    }
}
