import java.io.DataInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ResourceBundle;

/** Reads app.properties in several ways, appends to it, and reads it again. */
public class Readers {
    public static void main(String[] args) throws IOException {
        System.out.println(List.of(args));
        System.out.println(ResourceBundle.getBundle("texts").getString("hello"));
        File file = new File("app.properties");
        byte[] bytes = new byte[(int) file.length()];
        try (DataInputStream in = new DataInputStream(new FileInputStream(file))) {
            in.readFully(bytes);
        }
        System.out.write(bytes);
        System.out.println(Files.size(file.toPath()) + " " + Files.readAllLines(Path.of("./app.properties")));
        try (FileWriter out = new FileWriter(file, true)) {
            out.write("seen=yes\n");
        }
        System.out.print(Files.readString(file.toPath()));
    }
}
