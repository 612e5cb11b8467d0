// A speculated initialiser read something that is not frozen.
import java.util.logging.Level;
import java.util.logging.Logger;

public class InitReadsLogLevel {
    @Conditional static boolean A = Boolean.getBoolean("A");

    static final Logger LOG = Logger.getLogger("app");
    static class Debug { static final boolean ON = LOG.getLevel() == Level.FINE; }

    public static void main(String[] args) throws Exception {
        if (A)
            System.out.println(Debug.ON);
        LOG.setLevel(Level.FINE);
        System.out.println(Debug.ON);
    }
}
