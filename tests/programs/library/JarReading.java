// Writes a jar's bytes under conditions, and reads a real jar and a resource while another file differs.
// runs: 1
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

public class JarReading {
    @Conditional static boolean LIST = Boolean.getBoolean("LIST");
    @Conditional static boolean MAIN = Boolean.getBoolean("MAIN");
    @Conditional static boolean LOG = Boolean.getBoolean("LOG");

    static void pack(OutputStream sink, boolean hasMain) throws Exception {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        if (hasMain)
            manifest.getMainAttributes().putValue("Main-Class", "Start");
        try (JarOutputStream jar = new JarOutputStream(sink)) {
            for (String name : new String[] {JarFile.MANIFEST_NAME, "notes.txt"}) {
                JarEntry entry = new JarEntry(name);
                entry.setTime(1_000_000_000_000L);
                jar.putNextEntry(entry);
                manifest.write(jar);
            }
        }
    }

    public static void main(String[] args) throws Exception {
        MessageDigest digest = MessageDigest.getInstance("MD5");
        pack(new DigestOutputStream(new ByteArrayOutputStream(), digest), MAIN);
        System.out.println(Arrays.toString(digest.digest()));

        File file = new File("tool.jar");
        pack(new FileOutputStream(file), true);
        Path log = Files.writeString(Path.of("tool.log"), LOG ? "one\ntwo\n" : "");
        try (JarFile jar = new JarFile(file)) {
            if (LIST)
                for (Enumeration<JarEntry> entries = jar.entries(); entries.hasMoreElements();)
                    System.out.println(entries.nextElement().getName());
            if (MAIN) {
                System.out.println(jar.getManifest().getMainAttributes().getValue(LOG ? "Main-Class" : "Other"));
                try (InputStream in = jar.getInputStream(jar.getEntry(LIST ? "notes.txt" : JarFile.MANIFEST_NAME))) {
                    System.out.println(in.readAllBytes().length);
                }
            }
        }

        URL notes = new URL("jar:" + file.toURI() + "!/notes.txt");
        try (InputStream in = notes.openStream(); Stream<String> lines = Files.lines(log)) {
            System.out.println(in.read() + " " + lines.filter(line -> LIST || line.startsWith("t")).count());
        }
        Set<URL> seen = new HashSet<>(Set.of(notes));
        System.out.println(LIST && seen.add(MAIN ? new URL(notes.toString()) : file.toURI().toURL()));
    }
}
