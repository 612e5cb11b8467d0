import java.util.logging.Level;
import java.util.logging.Logger;

public class InitLoggerName {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Logger LOG = Logger.getLogger("app");
    static class Seen { static final boolean ON = LOG.isLoggable(Level.FINE); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.ON);
        LOG.setLevel(Level.FINE);
        p(Seen.ON);
    }
}
