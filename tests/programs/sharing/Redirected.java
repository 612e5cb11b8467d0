// The standard streams, the system's Properties and a logger's level differ between configurations.
// runs: 1
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Properties;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

public class Redirected {
    @Conditional
    static boolean CAPTURE = Boolean.getBoolean("CAPTURE");
    @Conditional
    static boolean NAMED = Boolean.getBoolean("NAMED");
    @Conditional
    static boolean VERBOSE = Boolean.getBoolean("VERBOSE");
    @Conditional
    static boolean LOUD = Boolean.getBoolean("LOUD");

    static final Logger LOG = Logger.getLogger("redirected");

    public static void main(String[] args) {
        PrintStream console = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        if (CAPTURE)
            System.setOut(new PrintStream(captured, true));
        System.out.println(LOUD ? "HELLO" : "hello");
        System.setOut(console);
        System.out.println("captured " + captured.toString().strip());

        Properties properties = System.getProperties();
        if (NAMED)
            properties.setProperty("redirected.name", LOUD ? "ADA" : "Ada");
        System.out.println(
                System.getProperty("redirected.name") + " " + properties.getProperty("redirected.name", "nobody"));

        LOG.setUseParentHandlers(false);
        LOG.addHandler(new Handler() {
            @Override
            public void publish(LogRecord record) {
                System.out.println(
                        record.getLevel() + " " + record.getMessage() + " in " + record.getSourceMethodName());
            }

            @Override
            public void flush() {
            }

            @Override
            public void close() {
                System.out.println("closed");
            }
        });
        if (VERBOSE)
            LOG.setLevel(Level.FINE);
        LOG.fine("detail");
        if (LOUD)
            LOG.warning("loud");
        if (NAMED)
            System.exit(3);
    }
}
