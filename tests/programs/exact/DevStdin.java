// stdin: one\ntwo\n
import java.nio.file.Files;
import java.nio.file.Path;

public class DevStdin {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        if (A)
            System.out.println(Files.readAllLines(Path.of("/dev/stdin")).size());
        else
            System.out.println(Files.readString(Path.of("/dev/stdin")).length());
    }
}
