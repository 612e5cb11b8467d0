package vlift.runtime.barrier;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import jdk.internal.loader.ClassLoaders;
import vlift.runtime.heap.LiftedClasses;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Solo;
import vlift.runtime.heap.Traps;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;

/** Sees each class as a loader defines it. A run that began by sharing lifts it there; any other narrows for it. */
public final class Definitions implements Native.Reviewer {
    private static final Definitions REVIEWER = new Definitions();

    private boolean lifts;
    private boolean liftsPlatform;

    private volatile boolean admits;
    private Function<String, byte[]> liftedModules;
    /** The classes of agents, which are tools and do not use the program's options. */
    private final Set<String> tools = new HashSet<>();
    private Set<String> platformPackages;
    /** The scopes and names of those that were defined for only some configurations. */
    private final Set<String> early = new HashSet<>();

    private Definitions() {
    }

    /** From now on every class but a hidden one is lifted. False if this JVM cannot do that. */
    public static boolean lift() {
        Class<?>[] early = Native.loadedToBeGuarded();
        REVIEWER.liftsPlatform = early != null;
        for (int i = 0; REVIEWER.liftsPlatform && i < early.length; i++) {
            // The objects of a class that is in use would meet guarded ones, and use their fields unguarded.
            REVIEWER.liftsPlatform = Memory.UNSAFE.shouldBeInitialized(early[i]);
        }
        if (REVIEWER.liftsPlatform && early.length > 0) {
            LiftedClasses.redefineWhenDue(early);
        }
        REVIEWER.lifts = LiftedClasses.watch(REVIEWER);
        return REVIEWER.lifts;
    }

    public static boolean areLifted() {
        return REVIEWER.lifts;
    }

    /** From now on every class but a hidden one is at least seen. False if this JVM cannot do that. */
    public static boolean watch() {
        REVIEWER.admits = true;
        return LiftedClasses.watch(REVIEWER);
    }

    /** The application loader's modules get the bytes that the function gives for a class's name, if any. */
    public static boolean replaceModules(Function<String, byte[]> lifted) {
        REVIEWER.liftedModules = lifted;
        return LiftedClasses.watch(REVIEWER);
    }

    public static void noteTool(String fileName) {
        synchronized (REVIEWER) {
            REVIEWER.tools.add(fileName);
        }
    }

    @Override
    public byte[] review(ClassLoader loader, String name, byte[] classFile) {
        try {
            boolean isApplication = name != null && loader == ClassLoaders.appClassLoader();
            byte[] replaced = isApplication && liftedModules != null ? liftedModules.apply(name) : null;
            if (replaced != null || isApplication && isAccountedFor(name.concat(".class")) || !Run.isWatching()) {
                return replaced;
            }
            if (name != null && isPlatform(loader, name) && !(liftsPlatform && Native.isGuarded(name))) {
                return null;
            }
            byte[] guarded = lifts ? guard(loader, classFile) : null;
            if (guarded == null && (lifts || admits)) {
                Solo.goSolo(Unguarded.CAUSE + " cannot be lifted");
                return Unguarded.admit(classFile, loader);
            }
            return guarded;
        } catch (RuntimeException | Error e) {
            // The JVM would pass over it, and define the class.
            throw Live.stop(Unguarded.CAUSE + " could not be read: " + e);
        }
    }

    private synchronized boolean isAccountedFor(String fileName) {
        return LiftedClasses.isReplaced(fileName) || tools.contains(fileName);
    }

    /** The JDK's tools come from the application loader, and reflection has loaders of its own. */
    private synchronized boolean isPlatform(ClassLoader loader, String name) {
        if (loader == null || loader == ClassLoaders.platformClassLoader()) {
            return true;
        }
        if (loader instanceof java.net.URLClassLoader || loader.getClass().getClassLoader() != null) {
            return false;
        }
        if (platformPackages == null) {
            platformPackages = new HashSet<>();
            for (Module module : ModuleLayer.boot().modules()) {
                if (module.getName().startsWith("java.") || module.getName().startsWith("jdk.")) {
                    platformPackages.addAll(module.getPackages());
                }
            }
        }
        return platformPackages.contains(name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.'));
    }

    /** Null if it cannot be lifted. */
    private byte[] guard(ClassLoader loader, byte[] classFile) {
        int scope = Members.scopeOf(loader);
        Object[] parts = Native.liftClass(classFile, scope);
        if (parts == null) {
            return null;
        }
        String name = (String) parts[0];
        synchronized (Run.LOCK) {
            if (early.contains(scope + name)) {
                throw Live.stop("a class that other configurations have defined already");
            }
            if (Strand.isCurrent() && Strand.isPartial()) {
                early.add(scope + name);
            }
        }
        LiftedClasses.addLate(loader, name, (byte[]) parts[2]);
        if (parts[3] != null && loader != null) {
            Traps.markAllOdd();
        }
        return (byte[]) parts[1];
    }
}
