package vlift.runtime.barrier;

import java.util.IdentityHashMap;
import java.util.Map;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Pause;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.threads.Baton;
import vlift.runtime.threads.Release;
import vlift.runtime.values.Narrowing;

/** An exit of some configurations, and the hooks that would see it. */
public final class Shutdown {
    public static final String HOOKS = "an exit while shutdown hooks are set";
    private static final String REGISTRY = "java/lang/ApplicationShutdownHooks";
    private static final String DELETIONS = "an exit while files are to be deleted on exit";

    /** The registered hooks that only some configurations have. */
    private static final Map<Thread, Context> PARTIAL = new IdentityHashMap<>();

    private static final class Unsettled extends Overlay {
        @Override
        public void settle(Object object, Context domain, String cause) {
            settleHooks();
        }
    }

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

    /** Whether a hook can be added or removed without a check or an exception. */
    @SuppressWarnings("removal")
    public static boolean takesHooks() {
        Class<?> registry = Members.load(REGISTRY);
        return System.getSecurityManager() == null
                && (Memory.UNSAFE.shouldBeInitialized(registry) || Memory.field(registry, registry, "hooks") != null);
    }

    public static Context whereSet(Thread hook) {
        for (Object each : hooks()) {
            if (each == hook) {
                return PARTIAL.getOrDefault(hook, Context.ALL).now();
            }
        }
        return Context.NONE;
    }

    public static void setHook(Thread hook, Context where) {
        Run.noteEffect();
        if (where == Context.NONE) {
            Runtime.getRuntime().removeShutdownHook(hook);
        } else if (!PARTIAL.containsKey(hook) && whereSet(hook) == Context.NONE) {
            Runtime.getRuntime().addShutdownHook(hook);
        }
        if (where == Context.NONE || where == Context.ALL) {
            PARTIAL.remove(hook);
        } else {
            PARTIAL.put(hook, where);
            Records.setOverlay(PARTIAL, new Unsettled());
            Reach.noteAmbient(PARTIAL);
        }
    }

    /** Narrows until all configurations have the hooks that the JVM has. */
    public static void settleHooks() {
        synchronized (Run.LOCK) {
            for (Thread hook : PARTIAL.keySet().toArray(new Thread[0])) {
                if (!Narrowing.decide(PARTIAL.remove(hook), Context.ALL, HOOKS) && takesHooks()) {
                    Runtime.getRuntime().removeShutdownHook(hook);
                }
            }
        }
    }

    /** Null says that they are running. */
    public static void replaceHooks(Map<Thread, Thread> hooks) {
        Class<?> registry = Members.load(REGISTRY);
        PARTIAL.clear();
        Memory.put(registry, Slot.named(registry, "hooks").offset, 'L', hooks);
    }

    /** Whether a hook would run at exit that must be a thread. One of the JDK's with guards can just be called. */
    public static boolean isObserved() {
        for (Object hook : hooks()) {
            if (!Type.of(hook.getClass()).isGuardedPlatform()
                    && whereSet((Thread) hook).and(Strand.context()) != Context.NONE) {
                return true;
            }
        }
        return false;
    }

    /** The JVM is about to run them itself. */
    public static void pinHooks() {
        synchronized (Run.LOCK) {
            settleHooks();
            for (Object hook : hooks()) {
                Reach.pin(hook, HOOKS);
            }
        }
    }
}
