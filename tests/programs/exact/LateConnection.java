// A file becomes conditional between the making of a URL's connection and the opening of its stream.
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;

public class LateConnection {
    @Conditional static boolean EDIT = Boolean.getBoolean("EDIT");

    public static void main(String[] args) throws Exception {
        Path page = Files.writeString(Path.of("page.txt"), "old");
        URLConnection connection = page.toUri().toURL().openConnection();
        if (EDIT)
            Files.writeString(page, "new");
        System.out.println(new String(connection.getInputStream().readAllBytes()));
    }
}
