package vlift.runtime.barrier;

import java.util.HashMap;
import java.util.Map;
import jdk.internal.vm.annotation.Hidden;
import vlift.runtime.frames.StackTraces;
import vlift.runtime.heap.Memory;
import vlift.runtime.jni.Native;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Target;

/**
 * Makes a real call for lifted code from a frame with the original caller's class name, method and line, for
 * code that reads those off the stack. Each place gets a class of its own, in a loader of its own.
 */
public final class StandIn extends ClassLoader {
    private static final Map<StackTraceElement, Class<?>> BY_PLACE = new HashMap<>();

    private static Target target;
    private static Object[] arguments;

    private StandIn() {
        super(StackTraces.STAND_IN_LOADER, null);
    }

    /** The method gives no result. Whatever it throws is raised. */
    public static void invoke(Target callee, Object[] operands) {
        StackTraceElement place = StackTraces.innermostOwn(StackTraces.clean(new Throwable().getStackTrace()), null);
        target = callee;
        arguments = operands;
        String method = place.getMethodName();
        Class<?> code = BY_PLACE.get(place);
        if (code == null) {
            code = Native.standIn(new StandIn(), place.getClassName().replace('.', '/'), method, place.getFileName(),
                    place.getLineNumber());
        }
        if (method.equals("<clinit>")) {
            Memory.UNSAFE.ensureClassInitialized(code);
            return;
        }
        BY_PLACE.put(place, code);
        Target entry = Linker.exact(code, method, "()V");
        Invoker.invoke(entry.isStatic ? entry : entry.asNew(), new Object[0]);
    }

    @Hidden
    public static void proceed() {
        Invoker.invoke(target, arguments);
    }
}
