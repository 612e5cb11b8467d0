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

    /** Null if it cannot be read. */
    public static byte[] read(Class<?> owner) {
        try (InputStream in = owner.getModule().getResourceAsStream(owner.getName().replace('.', '/') + ".class")) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            return null;
        }
    }

    /** A JDK class as the lifter holds it; 0 if it cannot be read. */
    public static long parsed(Class<?> owner) {
        Long parsed = PARSED.get(owner);
        if (parsed == null) {
            byte[] file = read(owner);
            parsed = file == null ? 0 : Native.parse(file);
            PARSED.put(owner, parsed);
        }
        return parsed;
    }
}
