package vlift.runtime.symbols;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import vlift.runtime.jni.Native;

/** The class files of the JDK, as the lifter holds them. */
public final class ClassFiles {
    private static final Map<Class<?>, Long> PARSED = new HashMap<>();

    private ClassFiles() {
    }

    /** A JDK class as the lifter holds it; 0 if it cannot be read. */
    public static long parsed(Class<?> owner) {
        Long parsed = PARSED.get(owner);
        if (parsed == null) {
            try (InputStream in = owner.getModule().getResourceAsStream(owner.getName().replace('.', '/') + ".class")) {
                parsed = in == null ? 0 : Native.parse(in.readAllBytes());
            } catch (IOException e) {
                parsed = 0L;
            }
            PARSED.put(owner, parsed);
        }
        return parsed;
    }
}
