package vlift.runtime.heap;

import java.util.HashSet;
import java.util.Set;
import jdk.internal.loader.ClassLoaders;
import vlift.runtime.jni.Native;

/** Which classes were defined from the lifted jar's bytes, and so are guarded. */
public final class LiftedClasses {
    private static final Set<String> REPLACED = new HashSet<>();

    private LiftedClasses() {
    }

    /** The application loader is about to define the class with this file name from lifted bytes. */
    public static void add(String fileName) {
        synchronized (REPLACED) {
            REPLACED.add(fileName);
        }
    }

    /** As {@link Native#watchDefinitions}. It slows the loading of the JDK's classes, so it waits for a reason. */
    public static synchronized boolean watch(Native.Reviewer reviewer) {
        return Native.watchDefinitions(ClassLoaders.appClassLoader(), reviewer);
    }

    static boolean contains(Class<?> type) {
        synchronized (REPLACED) {
            return type.getClassLoader() == ClassLoaders.appClassLoader()
                    && REPLACED.contains(type.getName().replace('.', '/').concat(".class"));
        }
    }
}
