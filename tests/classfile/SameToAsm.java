// Compares two jars through an independent reader: each class as ASM prints it, each resource by its bytes.
// Takes pairs of jars, prints the count of classes in each, and exits with 1 at the first difference.
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.util.TraceClassVisitor;

public class SameToAsm {
    static Map<String, byte[]> entries(String path) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipFile jar = new ZipFile(path)) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                entries.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    static List<String> text(byte[] bytes) {
        int version = bytes[7];
        bytes[7] = (byte) Math.min(version, Opcodes.V17); // ASM refuses versions that it has not heard of
        // ASM guesses some labels from pool indexes, so it first gives both sides its own pool order.
        ClassWriter canonical = new ClassWriter(0);
        ClassNode node = new ClassNode();
        new ClassReader(bytes).accept(node, ClassReader.EXPAND_FRAMES);
        node.accept(canonical);
        StringWriter text = new StringWriter().append("version " + version + "\n");
        new ClassReader(canonical.toByteArray()).accept(new TraceClassVisitor(new PrintWriter(text)), 0);
        return text.toString().lines().toList();
    }

    static void require(boolean holds, String complaint) {
        if (!holds) {
            System.out.println(complaint);
            System.exit(1);
        }
    }

    static void compare(String original, String copy) throws IOException {
        Map<String, byte[]> before = entries(original), after = entries(copy);
        require(before.keySet().equals(after.keySet()), copy + ": the entries differ");
        int classes = 0;
        for (String name : before.keySet()) {
            if (!name.endsWith(".class")) {
                require(Arrays.equals(before.get(name), after.get(name)), copy + ": " + name + " differs");
                continue;
            }
            List<String> want = text(before.get(name)), got = text(after.get(name));
            for (int i = 0; i < Math.min(want.size(), got.size()); i++) {
                if (!want.get(i).equals(got.get(i))) {
                    require(false, copy + ": " + name + ": wanted " + want.get(i) + ", got " + got.get(i));
                }
            }
            require(want.size() == got.size(), copy + ": " + name + " differs in length");
            classes++;
        }
        System.out.println(classes);
    }

    public static void main(String[] args) throws IOException {
        for (int i = 0; i < args.length; i += 2) {
            compare(args[i], args[i + 1]);
        }
    }
}
