package vlift.runtime.replay;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
    private final Map<String, Boolean> answers = new ConcurrentHashMap<>();
    private final List<Class<?>> waiting = new ArrayList<>();
    private int seen;

    OwnClasses(Plan plan) {
        for (String entry : ENTRIES) {
            homes.add(FreshLoader.urlOf(entry).getPath());
        }
        for (TestClass type : plan.classes) {
            homes.add(homeOf(type.name));
        }
        homes.remove("");
    }

    /** Empty for a class that was made at run time. */
    private static String homeOf(String className) {
        URL file = LOADER.getResource(className.replace('.', '/') + SUFFIX);
        if (file == null || file.getProtocol().equals("jrt")) {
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
        return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    static List<String> mutated() {
        try (ZipFile jar = new ZipFile(ENTRIES[0])) {
            return jar.stream().map(entry -> entry.getName()).filter(name -> name.endsWith(SUFFIX))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()).replace('/', '.')).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean has(String className) {
        return answers.computeIfAbsent(className, name -> homes.contains(homeOf(name)));
    }

    /** Whether a loaded class of a library names a package of the program, and so could lead to an old copy of it. */
    boolean areUsedByLibraries() {
        Set<String> prefixes = new HashSet<>();
        List<String> libraries = new ArrayList<>();
        for (Object type : LOADED.toArray()) {
            String name = ((Class<?>) type).getName();
            if (has(name)) {
                String prefix = name.contains(".") ? name.substring(0, name.lastIndexOf('.') + 1) : name;
                prefixes.add(prefix.replace('.', '/'));
            } else if (!FreshLoader.isFramework(name)) {
                libraries.add(name);
            }
        }
        return libraries.stream().map(OwnClasses::bytesOf)
                .anyMatch(bytes -> prefixes.stream().anyMatch(bytes::contains));
    }

    private static String bytesOf(String className) {
        try (InputStream file = LOADER.getResourceAsStream(className.replace('.', '/') + SUFFIX)) {
            return file == null ? "" : new String(file.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Since the last call. */
    List<Class<?>> newlyInitialised() {
        for (; seen < LOADED.size(); seen++) {
            Class<?> type = (Class<?>) LOADED.get(seen);
            if (has(type.getName())) {
                waiting.add(type);
            }
        }
        List<Class<?>> found = new ArrayList<>();
        waiting.removeIf(type -> !UNSAFE.shouldBeInitialized(type) && found.add(type));
        return found;
    }
}
