// Fails for one reason everywhere that ON is set, and for another only in a run that shares.
import java.nio.file.Files;
import java.nio.file.Path;

public class Unsteady {
    static boolean ON;

    public static void main(String[] args) throws Exception {
        boolean isShared = Files.readString(Path.of("/proc/self/cmdline")).contains("vlift.mode=shared");
        if (ON) {
            throw new IllegalStateException("on");
        }
        if (isShared) {
            throw new ArithmeticException("shared");
        }
    }
}
