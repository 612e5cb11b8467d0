package vlift.runtime.replay;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import jdk.internal.misc.Unsafe;

/**
 * The classes whose static state is the program's: those of the folders, and of the jars that hold mutated classes or
 * tests. A library's state is left alone, as the JDK's is.
 */
final class OwnClasses {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final ClassLoader LOADER = ClassLoader.getSystemClassLoader();
    private static final List<?> LOADED =
            (List<?>) UNSAFE.getReference(LOADER, UNSAFE.objectFieldOffset(ClassLoader.class, "classes"));
    private static final String SUFFIX = ".class";
    /** The first is the jar of mutated classes. */
    private static final String[] ENTRIES = System.getProperty("vlift.own").split(File.pathSeparator);

    private final Set<String> homes = new HashSet<>();
    private final List<Class<?>> waiting = new ArrayList<>();
    private int seen;

    OwnClasses(Plan plan) {
        for (String entry : ENTRIES) {
            homes.add(FreshLoader.urlOf(entry).getPath());
        }
        for (TestClass type : plan.classes) {
            homes.add(homeOf(type.name));
        }
    }

    /** Empty for a class that was made at run time. */
    private static String homeOf(String className) {
        URL file = LOADER.getResource(className.replace('.', '/') + SUFFIX);
        if (file == null) {
            return "";
        }
        String path = file.getPath();
        if (file.getProtocol().equals("jar")) {
            return FreshLoader.urlOf(decoded(path.substring("file:".length(), path.indexOf("!/")))).getPath();
        }
        path = decoded(path);
        return FreshLoader.urlOf(path.substring(0, path.length() - className.length() - SUFFIX.length())).getPath();
    }

    private static String decoded(String path) {
        return java.net.URLDecoder.decode(path.replace("+", "%2B"), java.nio.charset.StandardCharsets.UTF_8);
    }

    static List<String> mutated() {
        try (ZipFile jar = new ZipFile(ENTRIES[0])) {
            return jar.stream().map(entry -> entry.getName()).filter(name -> name.endsWith(SUFFIX))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()).replace('/', '.')).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Since the last call. */
    List<Class<?>> newlyInitialised() {
        for (; seen < LOADED.size(); seen++) {
            Class<?> type = (Class<?>) LOADED.get(seen);
            String home = type.getProtectionDomain().getCodeSource() == null ? "" : homeOf(type.getName());
            if (!home.isEmpty() && homes.contains(home)) {
                waiting.add(type);
            }
        }
        List<Class<?>> found = new ArrayList<>();
        waiting.removeIf(type -> !UNSAFE.shouldBeInitialized(type) && found.add(type));
        return found;
    }
}
