// Usage: Linkable JAR. Links, and so verifies, each class of the jar, and prints those that fail.
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

public class Linkable {
    public static void main(String[] args) throws Exception {
        int linked = 0;
        try (ZipFile jar = new ZipFile(args[0])) {
            for (ZipEntry entry : java.util.Collections.list(jar.entries())) {
                String path = entry.getName();
                if (!path.endsWith(".class") || path.startsWith("META-INF/") || path.endsWith("module-info.class")) {
                    continue;
                }
                String name = path.substring(0, path.length() - ".class".length()).replace('/', '.');
                try {
                    Class.forName(name, false, Linkable.class.getClassLoader()).getDeclaredConstructors();
                    linked++;
                } catch (LinkageError | SecurityException | ClassNotFoundException e) {
                    System.out.println(name + " " + e.toString().lines().findFirst().orElse(""));
                }
            }
        }
        System.err.println(linked);
    }
}
