package vlift.junit;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Recognises a test class that no framework has taken, which must not pass for one without tests. */
final class Strangers {
    /** Frameworks whose tests are marked by their superclass. */
    private static final List<String> BASE_PACKAGES = List.of(
            "org.scalatest.", "org.specs2.", "munit.", "utest.", "spock.lang.", "io.kotest.", "org.spekframework.");
    /** With these there, the framework has seen the class and found nothing to run. */
    private static final List<String> OWN_ANNOTATIONS =
            List.of("org.junit.Test", "org.junit.jupiter.api.Test", "org.testng.annotations.Test");
    private static final String MARK = "/Test;";

    private Strangers() {}

    /** Null if nothing suggests that it holds tests. */
    static String complaintAbout(Class<?> type) {
        if (Modifier.isAbstract(type.getModifiers())) {
            return null;
        }
        for (Class<?> level = type; level.getClassLoader() != null; level = level.getSuperclass()) {
            for (String base : BASE_PACKAGES) {
                if (level.getName().startsWith(base)) {
                    return "it extends " + level.getName() + ", and no engine on the class path runs such tests";
                }
            }
            String complaint = complaintAboutAnnotations(level);
            if (complaint != null) {
                return complaint;
            }
        }
        return null;
    }

    /** Reflection hides an annotation whose class is missing, so this reads the class file. */
    private static String complaintAboutAnnotations(Class<?> type) {
        String file = classFileOf(type);
        for (int end = file.indexOf(MARK); end >= 0; end = file.indexOf(MARK, end + 1)) {
            String name = constantEndingAt(file, end + MARK.length());
            if (name == null || !file.contains("RuntimeVisibleAnnotations")) {
                continue;
            }
            try {
                if (Class.forName(name, false, type.getClassLoader()).isAnnotation()
                        && !OWN_ANNOTATIONS.contains(name)) {
                    return "it has tests of @" + name + ", and no engine on the class path runs them";
                }
            } catch (ClassNotFoundException e) {
                return "it has tests of @" + name + ", which is not on the class path";
            }
        }
        return null;
    }

    /** The class that a whole constant describes, which its length in two bytes precedes; else null. */
    private static String constantEndingAt(String file, int end) {
        for (int start = end - MARK.length(); start >= 2 && end - start < Byte.MAX_VALUE; start--) {
            if (file.charAt(start) == 'L' && file.charAt(start - 1) == end - start && file.charAt(start - 2) == 0) {
                return file.substring(start + 1, end - 1).replace('/', '.');
            }
        }
        return null;
    }

    private static String classFileOf(Class<?> type) {
        try (InputStream in = type.getClassLoader().getResourceAsStream(type.getName().replace('.', '/') + ".class")) {
            return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
