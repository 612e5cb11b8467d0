import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

public class WrappedInput {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        Files.writeString(Path.of("n.txt"), "ab");
        InputStream in = new FileInputStream("n.txt");
        if (A)
            new DataInputStream(in).readByte();
        p(in.read());
    }
}
