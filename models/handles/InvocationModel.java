package vlift.runtime.models.handles;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.invoke.WrongMethodTypeException;
import java.util.Arrays;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Statics;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Step;

/** A call of a method handle. */
final class InvocationModel implements Model {

    private Target lastTarget;
    private ClassLoader lastLoader;
    private MethodType lastType;

    @Override
    public Object call(Target target, Object[] arguments) {
        MethodHandle handle = (MethodHandle) arguments[0];
        if (target.name.equals("invokeWithArguments")) {
            return spread(handle, arguments[1]);
        }
        Object[] passed = Arrays.copyOfRange(arguments, 1, arguments.length);
        MethodType type = target.name.equals("invokeBasic") ? handle.type() : typeOf(target);
        if (type == handle.type()) {
            return Plan.invoke(handle, passed);
        }
        // The real method knows what to throw.
        MethodHandle adapted = target.name.equals("invoke") ? adapt(handle, type) : null;
        return adapted == null ? Foreign.call(target, arguments) : Plan.invoke(adapted, passed);
    }

    private MethodType typeOf(Target target) {
        Class<?> caller = Strand.frame().owner();
        if (target != lastTarget || caller.getClassLoader() != lastLoader) {
            lastType = Members.methodType(target.descriptor, caller);
            lastTarget = target;
            lastLoader = caller.getClassLoader();
        }
        return lastType;
    }

    /** Null if it cannot be. */
    private static MethodHandle adapt(MethodHandle handle, MethodType type) {
        try {
            return handle.asType(type);
        } catch (WrongMethodTypeException e) {
            return null;
        }
    }

    private static Object spread(MethodHandle handle, Object array) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                Object[] passed = new Object[operands[0] == null ? 0 : Memory.length(operands[0])];
                for (int i = 0; i < passed.length; i++) {
                    passed[i] = Shadows.readElement(operands[0], i);
                }
                try {
                    handle.asType(MethodType.genericMethodType(passed.length));
                } catch (WrongMethodTypeException | IllegalArgumentException e) {
                    return Strand.raise(e);
                }
                return Plan.invoke(handle.asType(MethodType.genericMethodType(passed.length)), passed);
            }
        }.each(new Object[] {array});
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        Statics.settleHandled(target.cause());
        return kind;
    }

    @Override
    public boolean needsCallerFrame() {
        return true;
    }
}
