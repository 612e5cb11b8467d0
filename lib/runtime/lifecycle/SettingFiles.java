package vlift.runtime.lifecycle;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.spi.FileSystemProvider;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ServiceLoader;
import vlift.runtime.jni.Native;
import vlift.runtime.values.Option;
import vlift.runtime.values.OptionValues;

/**
 * The files and resources that --setting varies. A run has one value for each, and reads a changed copy of the file,
 * or of the resource's jar, whichever way it parses that.
 */
final class SettingFiles {
    private final Map<Path, Path> standIns = new LinkedHashMap<>();
    private final String folder;

    private SettingFiles(String folder) {
        this.folder = folder;
    }

    /** Before the program's own class path opens any jar. */
    static void install(String folder) {
        SettingFiles files = new SettingFiles(folder);
        for (Option option : OptionValues.all()) {
            if (option.kind() == OptionValues.SETTING) {
                OptionValues.noteRead(option);
                try {
                    files.change(option);
                } catch (IOException | URISyntaxException | IllegalArgumentException e) {
                    Startup.refuse("--setting " + option.target() + ": " + e);
                }
            }
        }
        for (Map.Entry<Path, Path> each : files.standIns.entrySet()) {
            if (!Native.substitute(each.getKey().toString(), each.getValue().toString())) {
                Startup.refuse("--setting " + each.getKey() + ": this JVM cannot be made to read another file for it");
            }
        }
    }

    private void change(Option option) throws IOException, URISyntaxException {
        String name = option.target();
        if (Files.isRegularFile(Path.of(name))) {
            change(standInFor(Path.of(name)), option);
            return;
        }
        URL resource = ClassLoader.getSystemResource(name.startsWith("/") ? name.substring(1) : name);
        if (resource == null) {
            Startup.refuse("--setting " + name + ": there is no such file, and no such resource on the class path");
        } else if (resource.openConnection() instanceof JarURLConnection jar) {
            try (FileSystem entries = openJar(standInFor(Path.of(jar.getJarFileURL().toURI())))) {
                change(entries.getPath(jar.getEntryName()), option);
            }
        } else {
            change(standInFor(Path.of(resource.toURI())), option);
        }
    }

    private static void change(Path file, Option option) throws IOException {
        String value = option.values()[Native.startingValue(option.index())];
        Files.write(file, PropertiesText.with(Files.readAllBytes(file), option.name(), value));
    }

    private Path standInFor(Path file) throws IOException {
        Path real = file.toRealPath();
        if (!standIns.containsKey(real)) {
            standIns.put(real, Files.write(Path.of(folder, "setting" + standIns.size()), Files.readAllBytes(real)));
        }
        return standIns.get(real);
    }

    /** The usual way to a provider would start the program's own too. */
    private static FileSystem openJar(Path jar) throws IOException {
        for (FileSystemProvider each : ServiceLoader.load(ModuleLayer.boot(), FileSystemProvider.class)) {
            if (each.getScheme().equals("jar")) {
                return each.newFileSystem(jar, Map.of());
            }
        }
        throw new IOException("the JDK lacks the module jdk.zipfs");
    }
}
