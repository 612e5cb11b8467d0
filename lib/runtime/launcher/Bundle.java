package vlift.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The files under META-INF/vlift/ of a lifted jar, unpacked into a folder that is private to the user. */
final class Bundle {
    private static final String PREFIX = "META-INF/vlift/";
    private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

    private final JarFile jar;
    private final List<JarEntry> entries = new ArrayList<>();
    private long bundleHash;
    private long jarHash;
    private Path folder;
    private boolean isTemporary;

    Bundle(JarFile jar) throws IOException {
        this.jar = jar;
        for (JarEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName();
            jarHash = mix(jarHash, entry);
            // Only plain names, so that no entry can lead out of the folder.
            if (name.startsWith(PREFIX) && name.indexOf('/', PREFIX.length()) < 0 && !entry.isDirectory()
                    && !name.endsWith(".")) {
                entries.add(entry);
                bundleHash = mix(bundleHash, entry);
            }
        }
        try {
            unpackIntoCache();
        } catch (IOException noCache) {
            folder = unpackUnder(Path.of(System.getProperty("java.io.tmpdir")));
            isTemporary = true;
        }
    }

    Path folder() {
        return folder;
    }

    /** Identifies the program and its arguments in a report. */
    String fingerprint(String[] arguments) {
        return Long.toHexString(jarHash * MULTIPLIER + Arrays.hashCode(arguments));
    }

    void release() {
        if (isTemporary) {
            remove(folder);
        }
    }

    private static long mix(long hash, JarEntry entry) {
        return ((hash * MULTIPLIER + entry.getName().hashCode()) * MULTIPLIER + entry.getSize()) * MULTIPLIER
                + entry.getCrc();
    }

    private void unpackIntoCache() throws IOException {
        String home = System.getenv("XDG_CACHE_HOME");
        if (home == null || !home.startsWith("/")) {
            home = System.getenv().getOrDefault("HOME", "") + "/.cache";
        }
        if (home.contains(":")) {
            throw new IOException("a class path cannot hold a colon");
        }
        Path cache = Files.createDirectories(Path.of(home, "vlift"));
        if (!Files.getOwner(cache).equals(Files.getOwner(Path.of("/proc/self")))) {
            throw new IOException("the cache belongs to another user");
        }
        Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwx------"));
        folder = Files.createDirectories(cache.resolve("bundles")).resolve(Long.toHexString(bundleHash));
        if (!Files.isDirectory(folder)) {
            Path fresh = unpackUnder(cache);
            try {
                Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException anotherCameFirst) {
                remove(fresh);
            }
        }
        if (!Files.isExecutable(folder.resolve("vdrive"))) {
            throw new IOException("the cache cannot hold programs");
        }
    }

    private Path unpackUnder(Path parent) throws IOException {
        Path fresh = Files.createTempDirectory(parent, "vlift.");
        try {
            for (JarEntry entry : entries) {
                try (InputStream bytes = jar.getInputStream(entry)) {
                    Files.copy(bytes, fresh.resolve(entry.getName().substring(PREFIX.length())));
                }
            }
            Files.setPosixFilePermissions(fresh.resolve("vdrive"), PosixFilePermissions.fromString("rwx------"));
        } catch (IOException problem) {
            remove(fresh);
            throw new IOException("its driver cannot be unpacked: " + problem.getMessage(), problem);
        }
        return fresh;
    }

    private static void remove(Path folder) {
        File[] files = folder.toFile().listFiles();
        for (File file : files == null ? new File[0] : files) {
            file.delete();
        }
        folder.toFile().delete();
    }
}
