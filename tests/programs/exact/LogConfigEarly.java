// A call that is shared changes state of the JDK or of the thread.
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;

public class LogConfigEarly {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        Files.writeString(Path.of("log.properties"), ".level=FINE\n");
        if (A)
            Logger.getLogger("boot").fine("starting");
        System.setProperty("java.util.logging.config.file", "log.properties");
        System.out.println(Logger.getLogger("app").isLoggable(Level.FINE));
    }
}
