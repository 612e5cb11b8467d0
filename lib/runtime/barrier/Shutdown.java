package vlift.runtime.barrier;

import java.util.Map;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Pause;
import vlift.runtime.heap.Reach;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;

/** An exit of some configurations, and the hooks and handlers that would see it. */
public final class Shutdown {
    private static final String HOOKS = "an exit while shutdown hooks or an exception handler are set";
    private static final String DELETIONS = "an exit while files are to be deleted on exit";

    private Shutdown() {
    }

    /** System.exit under the running context. Returns only if other configurations go on. */
    public static void exit(int status) {
        if (Run.isSharing()) {
            Initialisation.demote();
        }
        if (Strand.isPartial() && !isObserved()) {
            endFiles();
        }
        if (!Strand.isPartial() || isObserved()) {
            prepare();
            System.exit(status);
        }
        Live.exit(status);
    }

    /** Before the JVM itself ends the running configurations. */
    public static void prepare() {
        Run.trace().flush();
        if (Run.isSharing() && (Run.isPaused() || runsProgramCode())) {
            Pause.begin(HOOKS);
            Pause.forbidResuming();
        } else if (Run.isSharing() && !Strand.isOver()) {
            endFiles();
        }
    }

    /** Whether a hook or a handler of uncaught exceptions could run at the end. */
    public static boolean runsProgramCode() {
        return isObserved() || hasHandler();
    }

    /** The JDK deletes real files only, and only when the JVM ends. */
    private static void endFiles() {
        if (!deletesFiles()) {
            Reach.endFiles();
        }
        if (deletesFiles()) {
            Live.keep(Strand.context(), DELETIONS);
            Reach.settleFiles(DELETIONS);
        }
    }

    private static boolean deletesFiles() {
        return !Memory.UNSAFE.shouldBeInitialized(Members.load("java/io/DeleteOnExitHook"));
    }

    private static boolean hasHandler() {
        return Thread.getDefaultUncaughtExceptionHandler() != null
                || Strand.thread().getUncaughtExceptionHandler() != Strand.thread().getThreadGroup();
    }

    /** Whether a hook would run at exit. The log manager's own matters only for handlers that the program made. */
    private static boolean isObserved() {
        Class<?> registry = Members.load("java/lang/ApplicationShutdownHooks");
        Map<?, ?> hooks = (Map<?, ?>) Memory.field(registry, registry, "hooks");
        if (hooks == null) {
            return false;
        }
        for (Object hook : hooks.keySet()) {
            if (Reach.hasPinnedLogHandler() || !hook.getClass().getName().startsWith("java.util.logging.")) {
                return true;
            }
        }
        return false;
    }
}
