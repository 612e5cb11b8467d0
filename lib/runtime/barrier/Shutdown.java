package vlift.runtime.barrier;

import java.util.Map;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Pause;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.threads.Baton;
import vlift.runtime.threads.Release;

/** An exit of some configurations, and the hooks that would see it. */
public final class Shutdown {
    public static final String HOOKS = "an exit while shutdown hooks are set";
    private static final String REGISTRY = "java/lang/ApplicationShutdownHooks";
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
        if (!Strand.isPartial() || isObserved() || hooks().length > 0 && !Baton.canPass()) {
            prepare();
            Release.putDown();
            System.exit(status);
        }
        Live.exit(status);
    }

    /** Before the JVM itself ends the running configurations. */
    public static void prepare() {
        Run.trace().flush();
        if (Run.isSharing() && (Run.isPaused() || hooks().length > 0)) {
            Pause.begin(HOOKS);
            Pause.forbidResuming();
            pinHooks();
        } else if (Run.isSharing() && !Strand.isOver()) {
            endFiles();
        }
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

    /** The threads that the JVM would start at its end. */
    public static Object[] hooks() {
        Class<?> registry = Members.load(REGISTRY);
        synchronized (registry) {
            return Memory.field(registry, registry, "hooks") instanceof Map<?, ?> hooks ? hooks.keySet().toArray()
                                                                                        : new Object[0];
        }
    }

    /** Null says that they are running. */
    public static void replaceHooks(Map<Thread, Thread> hooks) {
        Class<?> registry = Members.load(REGISTRY);
        Memory.put(registry, Slot.named(registry, "hooks").offset, 'L', hooks);
    }

    /** Whether a hook would run at exit that must be a thread. One of the JDK's with guards can just be called. */
    public static boolean isObserved() {
        for (Object hook : hooks()) {
            if (!Type.of(hook.getClass()).isGuardedPlatform()) {
                return true;
            }
        }
        return false;
    }

    /** The JVM is about to run them itself. */
    public static void pinHooks() {
        synchronized (Run.LOCK) {
            for (Object hook : hooks()) {
                Reach.pin(hook, HOOKS);
            }
        }
    }
}
