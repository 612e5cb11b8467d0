package vlift.runtime.models;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Casts;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Traps;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.symbols.Descriptors;
import vlift.runtime.values.Conversion;
import vlift.runtime.values.Step;

/** DynamicSite proxies: a call of one goes straight to its handler's lifted code. */
final class ProxyModel implements Model {
    @Override
    public Route route(Target target, Object first, Object second) {
        if (target.isStatic) {
            markOdd(second);
        }
        return Route.MODEL;
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        if (!target.isStatic) {
            return kind;
        }
        requireNamedBy(second);
        return Kind.PURE;
    }

    /** A proxy's class initialises its interfaces, and in some JDKs the types of their methods' parameters. */
    private static void requireNamedBy(Object interfaces) {
        if (!Initialisation.isCareful() || !(interfaces instanceof Class<?>[] all)) {
            return;
        }
        for (Class<?> each : all) {
            for (Method method : each == null ? new Method[0] : each.getMethods()) {
                Initialisation.requireIfBehind(method.getDeclaringClass());
                for (Class<?> parameter : method.getParameterTypes()) {
                    Initialisation.requireIfBehind(parameter);
                }
            }
        }
    }

    private static void markOdd(Object interfaces) {
        for (Class<?> each : interfaces instanceof Class<?>[] all ? all : new Class<?>[0]) {
            for (Method method : each == null ? new Method[0] : each.getMethods()) {
                Traps.markOdd(method.getName());
            }
        }
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        if (target.isStatic) {
            return new Step() {
                @Override
                public Object apply(Object[] operands) {
                    Reach.settle(operands[1], target.cause());
                    markOdd(operands[1]);
                    Object proxy = Invoker.invoke(target, operands);
                    requireNamedBy(operands[1]);
                    return proxy;
                }
            }.each(arguments);
        }
        Method method = methodOf(target);
        Object[] boxes = arguments.length == 1 ? null : Records.born(new Object[arguments.length - 1]);
        for (int i = 1; i < arguments.length; i++) {
            Shadows.writeElement(boxes, i - 1, Conversion.apply(arguments[i], target.types[i], 'L'));
        }
        Thrown before = Strand.thrown();
        Object result = Dispatch.invoke(Proxy.getInvocationHandler(arguments[0]), "invoke",
                "(Ljava/lang/Object;Ljava/lang/reflect/Method;[Ljava/lang/Object;)Ljava/lang/Object;",
                arguments[0], method, boxes);
        Strand.wrapThrown(before, exception -> wrapUndeclared(exception, method));
        if (target.result == 'V' || Strand.isOver()) {
            return null;
        }
        Class<?> boxType = java.lang.invoke.MethodType.methodType(method.getReturnType()).wrap().returnType();
        return Conversion.apply(Casts.require(result, boxType, false), 'L', target.result);
    }

    /** The proxy's class keeps the Method that it passes on in a static field. */
    private static Method methodOf(Target target) {
        for (Slot slot : target.ownerType.declared()) {
            if (slot.isStatic && Memory.get(target.owner, slot.offset, slot.type) instanceof Method method
                    && method.getName().equals(target.name)
                    && Descriptors.of(method.getReturnType(), method.getParameterTypes()).equals(target.descriptor)) {
                return method;
            }
        }
        throw Live.stop("a proxy without the method " + target.name);
    }

    private static Throwable wrapUndeclared(Throwable exception, Method method) {
        boolean declared = exception instanceof RuntimeException || exception instanceof Error;
        for (Class<?> type : method.getExceptionTypes()) {
            declared |= type.isInstance(exception);
        }
        return declared ? exception : new UndeclaredThrowableException(exception);
    }
}
