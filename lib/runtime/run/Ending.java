package vlift.runtime;

import java.util.Map;

import jdk.internal.vm.annotation.Hidden;

/** How configurations end: by returning from main, by an exception that escapes it, or by exit. */
final class Ending {
    private static final String HOOKS = "an exit while shutdown hooks or an exception handler are set";

    private static boolean hasLogHandler;

    private Ending() {
    }

    /** After main. The configurations that are left last end as the JVM itself ends them. */
    @Hidden
    static void finish() throws Throwable {
        Context returned = Run.context;
        Run.Thrown escaped = Run.thrown;
        Run.thrown = null;
        for (Run.Thrown each = escaped; each != null; each = each.next()) {
            Run.context = each.context().now();
            if (Run.isOver()) {
                continue;
            }
            Events.failure(each.exception());
            if (!Run.sharing || isObserved() || hasHandler()) {
                leave();
                throw Traces.cleanAll(each.exception());
            }
            Calls.invoke(System.err, "print", "(Ljava/lang/String;)V",
                    "Exception in thread \"" + Run.MAIN.getName() + "\" ");
            Calls.invoke(each.exception(), "printStackTrace", "(Ljava/io/PrintStream;)V", System.err);
            if (Run.thrown != null) {
                throw Live.stop("an uncaught exception that cannot be printed");
            }
            exit(1);
        }
        Run.context = returned.now();
        leave();
    }

    /** System.exit under the running context. Returns only if other configurations go on. */
    static void exit(int status) {
        if (Run.sharing) {
            Initialisers.demote();
        }
        if (Run.context == Context.ALL || isObserved()) {
            leave();
            System.exit(status);
        }
        Live.exit(status);
    }

    /** The JDK may now hold an object of this type. */
    static void noteHeldByPlatform(Type type) {
        for (Class<?> each = type.real; each != null && !hasLogHandler; each = each.getSuperclass()) {
            hasLogHandler = each.getName().equals("java.util.logging.Handler");
        }
    }

    private static void leave() {
        Tracer.flush();
        if (Run.sharing && (isObserved() || hasHandler())) {
            Run.goSolo(HOOKS);
        }
    }

    private static boolean hasHandler() {
        return Thread.getDefaultUncaughtExceptionHandler() != null
                || Run.MAIN.getUncaughtExceptionHandler() != Run.MAIN.getThreadGroup();
    }

    /** Whether a hook would run at exit. The log manager's own matters only for handlers that the program made. */
    private static boolean isObserved() {
        Class<?> registry = Linker.load("java/lang/ApplicationShutdownHooks");
        Map<?, ?> hooks = (Map<?, ?>) Memory.field(registry, registry, "hooks");
        if (hooks == null) {
            return false;
        }
        for (Object hook : hooks.keySet()) {
            if (hasLogHandler || !hook.getClass().getName().startsWith("java.util.logging.")) {
                return true;
            }
        }
        return false;
    }
}
