package vlift.runtime.replay;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Loads classes anew, so that their static initialisers run again. The test frameworks always stay as they are. */
final class FreshLoader extends URLClassLoader {
    private static final List<String> FRAMEWORKS = List.of("vlift.", "junit.", "org.junit.", "org.testng.",
            "org.hamcrest.", "org.opentest4j.", "org.apiguardian.");
    private static final Set<String> IN_MODULES = ModuleLayer.boot().modules().stream()
            .flatMap(module -> module.getPackages().stream()).collect(Collectors.toSet());
    private static final URL[] CLASS_PATH =
            Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                    .map(FreshLoader::urlOf).toArray(URL[]::new);

    static {
        registerAsParallelCapable();
    }

    private final Predicate<String> isFresh;

    FreshLoader(Predicate<String> isFresh) {
        super(CLASS_PATH, getSystemClassLoader());
        this.isFresh = isFresh;
    }

    static URL urlOf(String entry) {
        try {
            return new File(entry).getCanonicalFile().toURI().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isFramework(String className) {
        for (String prefix : FRAMEWORKS) {
            if (className.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        boolean isInModule = IN_MODULES.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
        if (isInModule || isFramework(name) || !isFresh.test(name)) {
            return getParent().loadClass(name);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> type = findLoadedClass(name);
            return type != null ? type : findClass(name);
        }
    }

    /** The parent has found them all. */
    @Override
    public Enumeration<URL> findResources(String name) {
        return Collections.emptyEnumeration();
    }
}
