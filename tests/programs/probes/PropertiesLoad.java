import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

public class PropertiesLoad {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        Files.writeString(Path.of("n.txt"), "a=1");
        InputStream in = Files.newInputStream(Path.of("n.txt"));
        Properties m = new Properties();
        if (A)
            m.load(in);
        p(m + " " + in.read());
    }
}
