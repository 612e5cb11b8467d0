import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

public class InitReadsFile {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Size { static final long BYTES = new File("f.txt").length(); }
    public static void main(String[] args) throws Throwable {
        new File("f.txt").delete();
        if (A)
            p(Size.BYTES);
        Files.writeString(Path.of("f.txt"), "abc");
        p(Size.BYTES);
        new File("f.txt").delete();
    }
}
