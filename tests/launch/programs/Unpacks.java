// Puts a class on its own class path, and then uses it.
import java.nio.file.Files;
import java.nio.file.Path;

public class Unpacks {
    public static void main(String[] args) throws Exception {
        Files.copy(Path.of("Library.bytes"), Path.of("classes/Library.class"));
        Caller.main(args);
    }
}
