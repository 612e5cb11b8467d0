package vlift.runtime.models.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import vlift.runtime.jni.Native;

/** Gives each file one name, whatever the program calls it. */
final class Names {
    private static final boolean IS_UTF_8 = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    /** Class loaders read the class path without notice, and the others hold no ordinary files. */
    private static final List<String> ALWAYS_REAL = new ArrayList<>(List.of("/proc", "/sys", "/dev"));

    static {
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            ALWAYS_REAL.add(stemOf(entry));
        }
    }

    private Names() {
    }

    /** What the paths in a folder start with, before their slash. */
    private static String stemOf(String folder) {
        try {
            String path = new File(folder).getCanonicalPath();
            return path.equals("/") ? "" : path;
        } catch (IOException e) {
            return "";
        }
    }

    /** The text of a String, a File or a Path of the real file system; null for anything else. */
    static String textOf(Object operand) {
        boolean names = operand instanceof String || operand != null && operand.getClass() == File.class
                || operand instanceof Path path && path.getClass().getName().startsWith("sun.nio.fs.")
                && path.getFileSystem() == FileSystems.getDefault();
        return names ? operand.toString() : null;
    }

    /** Absolute and without links; null if it could be another in other configurations, or has odd characters. */
    static String canonical(String text) {
        String steps = "/" + text + "/";
        while (steps.startsWith("/../") || steps.startsWith("/./")) {
            steps = steps.substring(steps.indexOf('/', 1));
        }
        try {
            String path = text.isEmpty() || steps.contains("/../") ? null : new File(text).getCanonicalPath();
            return path != null && isSpelledAlike(path) && !endsInLooseLink(path) ? path : null;
        } catch (IOException e) {
            return null;
        }
    }

    /** Whether JNI's form of the text is the system's. */
    private static boolean isSpelledAlike(String path) {
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (c == '?' || c > Byte.MAX_VALUE && (!IS_UTF_8 || Character.isSurrogate(c) || c == '\uFFFD')) {
                return false;
            }
        }
        return true;
    }

    /** A link is left in a canonical path when its target is missing, which may only be hidden just now. */
    private static boolean endsInLooseLink(String path) {
        long[] status = null;
        for (String part = path; status == null && part != null; part = new File(part).getParent()) {
            status = Native.fileStatus(part);
        }
        return Version.isLink(status);
    }

    static boolean mayBeConditional(String path) {
        for (String real : ALWAYS_REAL) {
            if ((path + "/").startsWith(real + "/") && !path.startsWith("/dev/shm/")) {
                return false;
            }
        }
        return Native.filesAreProtected() && path.equals(canonical(path));
    }
}
