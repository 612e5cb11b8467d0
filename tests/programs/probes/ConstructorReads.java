import java.io.FileInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.PropertyResourceBundle;

public class ConstructorReads {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        Files.writeString(Path.of("n.txt"), "a=1\n");
        InputStream in = new FileInputStream("n.txt");
        if (A)
            p(new PropertyResourceBundle(in).keySet());
        p(in.read());
    }
}
