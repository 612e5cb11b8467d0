package vlift.runtime;

import java.util.HashMap;
import java.util.Map;

import jdk.internal.vm.annotation.Hidden;

/**
 * Makes a real call for lifted code from a frame with the original caller's class name, method and line, for
 * code that reads those off the stack. Each place gets a class of its own, in a loader of its own.
 */
public final class StandIn extends ClassLoader {
    /** By which stack traces tell these frames from the program's. */
    static final String NAME = "vlift";

    private static final Map<StackTraceElement, Class<?>> BY_PLACE = new HashMap<>();

    private static Target target;
    private static Object[] arguments;

    private StandIn() {
        super(NAME, null);
    }

    /** The method gives no result. Whatever it throws is raised. */
    static void invoke(Target callee, Object[] operands) {
        StackTraceElement place = Traces.innermostOwn(Traces.clean(new Throwable().getStackTrace()), null);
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
