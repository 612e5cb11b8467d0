package vlift.runtime.heap;

import java.util.HashSet;
import java.util.Set;
import jdk.internal.loader.ClassLoaders;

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

    static boolean contains(Class<?> type) {
        synchronized (REPLACED) {
            return type.getClassLoader() == ClassLoaders.appClassLoader()
                    && REPLACED.contains(type.getName().replace('.', '/').concat(".class"));
        }
    }
}
