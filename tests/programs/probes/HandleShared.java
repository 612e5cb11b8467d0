import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;

public class HandleShared {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        Files.writeString(Path.of("n.txt"), "a\nb\n");
        BufferedReader r = Files.newBufferedReader(Path.of("n.txt"));
        if (A)
            r.readLine();
        p(r.readLine());
    }
}
