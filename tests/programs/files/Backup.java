import java.io.File;
import java.nio.file.Files;
import vlift.Conditional;

/** Renames a file that was there before the run, which makes the undo journal give it a second name. */
public class Backup {
    @Conditional
    static boolean KEEP = Boolean.getBoolean("KEEP");
    @Conditional
    static boolean LONG = Boolean.getBoolean("LONG");

    public static void main(String[] arguments) throws Exception {
        File notes = new File("notes");
        if (KEEP) {
            System.out.println(notes.renameTo(new File("notes~")));
        }
        Files.writeString(notes.toPath(), LONG ? "new and long" : "new");
    }
}
