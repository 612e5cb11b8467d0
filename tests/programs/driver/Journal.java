import java.nio.file.Files;
import java.nio.file.Path;
import vlift.Conditional;

/** Three options change a real file, and so cost runs. The other two are shared. */
public class Journal {
    @Conditional static boolean QUIET = Boolean.getBoolean("QUIET");
    @Conditional static boolean HEADER = Boolean.getBoolean("HEADER");
    @Conditional static boolean BODY = Boolean.getBoolean("BODY");
    @Conditional static boolean FOOTER = Boolean.getBoolean("FOOTER");
    @Conditional static boolean STRICT = Boolean.getBoolean("STRICT");

    public static void main(String[] arguments) throws Exception {
        String input = new String(System.in.readAllBytes());
        Path file = Files.createTempFile("journal", null);
        Files.writeString(file, (HEADER ? "header " : "") + (BODY ? "body " : "") + (FOOTER ? "footer" : ""));
        String text = Files.readString(file);
        Files.delete(file);
        if (!QUIET) {
            System.out.println(input + text);
        }
        if (STRICT && HEADER && !BODY) {
            System.exit(4);
        }
    }
}
