package vlift.runtime.heap;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import jdk.internal.loader.ClassLoaders;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.symbols.ClassFiles;

/** Which classes are guarded: those from the lifted jar's bytes, and those that were lifted as they were defined. */
public final class LiftedClasses {
    private static final Set<String> REPLACED = new HashSet<>();
    /** By loader, and by name with slashes: the companion's bytes, until it is defined. */
    private static final Map<ClassLoader, Map<String, byte[]>> LATE = new IdentityHashMap<>();

    /** The JDK's classes that are to be guarded, and that the JVM loaded as it started. */
    private static Class<?>[] early = {};

    private LiftedClasses() {
    }

    /** The application loader is about to define the class with this file name from lifted bytes. */
    public static synchronized void add(String fileName) {
        REPLACED.add(fileName);
        Run.budget().noteClass();
    }

    public static synchronized boolean isReplaced(String fileName) {
        return REPLACED.contains(fileName);
    }

    /** The companion is null if it needs none. */
    public static synchronized void addLate(ClassLoader loader, String name, byte[] companion) {
        if (!LATE.containsKey(loader)) {
            LATE.put(loader, new HashMap<>());
        }
        LATE.get(loader).put(name, companion);
    }

    /** Whether a loader of the program's own has defined a class. */
    public static synchronized boolean anyLoader() {
        for (ClassLoader loader : LATE.keySet()) {
            if (loader != null && loader != ClassLoaders.appClassLoader()
                    && loader != ClassLoaders.platformClassLoader()) {
                return true;
            }
        }
        return false;
    }

    static synchronized boolean isLate(Class<?> type) {
        Map<String, byte[]> names = LATE.get(type.getClassLoader());
        return names != null && names.containsKey(type.getName().replace('.', '/'));
    }

    /** For a class that is late; null if it has none, or has been asked before. */
    public static synchronized byte[] takeCompanion(Class<?> type) {
        return LATE.get(type.getClassLoader()).put(type.getName().replace('.', '/'), null);
    }

    /** As {@link Native#watchDefinitions}. */
    public static synchronized boolean watch(Native.Reviewer reviewer) {
        return Native.watchDefinitions(ClassLoaders.appClassLoader(), reviewer);
    }

    /** That takes time, so it waits until the runtime first meets a guarded class of the JDK. */
    public static void redefineWhenDue(Class<?>[] classes) {
        early = classes;
    }

    private static void redefineEarly() {
        Class<?>[] due = early;
        early = new Class<?>[ 0 ];
        for (Class<?> type : due) {
            byte[] file = ClassFiles.read(type);
            if (Run.isWatching() && (file == null || !Native.redefine(type, file))) {
                throw Live.stop(type.getName() + " cannot be guarded");
            }
        }
    }

    static boolean contains(Class<?> type) {
        if (early.length > 0 && type.getClassLoader() == null && Native.isGuarded(type.getName().replace('.', '/'))) {
            redefineEarly();
        }
        return type.getClassLoader() == ClassLoaders.appClassLoader()
                && isReplaced(type.getName().replace('.', '/').concat(".class"))
                || isLate(type);
    }
}
