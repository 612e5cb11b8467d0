package vlift.runtime.heap;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import jdk.internal.loader.ClassLoaders;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Run;

/** Which classes are guarded: those from the lifted jar's bytes, and those that were lifted as they were defined. */
public final class LiftedClasses {
    private static final Set<String> REPLACED = new HashSet<>();
    /** By loader, and by name with slashes: the companion's bytes, until it is defined. */
    private static final Map<ClassLoader, Map<String, byte[]>> LATE = new IdentityHashMap<>();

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

    static boolean contains(Class<?> type) {
        return type.getClassLoader() == ClassLoaders.appClassLoader()
                && isReplaced(type.getName().replace('.', '/').concat(".class"))
                || isLate(type);
    }
}
