import java.io.FileOutputStream;
import java.io.BufferedOutputStream;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** The yardstick for lifting: reads each class of a jar into an ASM tree, and writes it to another jar. */
public class Rewrite {
    public static void main(String[] arguments) throws Exception {
        try (ZipFile in = new ZipFile(arguments[0]);
                ZipOutputStream out = new ZipOutputStream(
                        new BufferedOutputStream(new FileOutputStream(arguments[1])))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] bytes = in.getInputStream(entry).readAllBytes();
                if (entry.getName().endsWith(".class")) {
                    ClassNode tree = new ClassNode();
                    new ClassReader(bytes).accept(tree, 0);
                    ClassWriter writer = new ClassWriter(0);
                    tree.accept(writer);
                    bytes = writer.toByteArray();
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(bytes);
            }
        }
    }
}
