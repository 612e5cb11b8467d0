import java.util.logging.Level;
import java.util.logging.Logger;

public class LevelByBranch {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        Logger l = Logger.getLogger("x");
        if (A)
            l.setLevel(Level.OFF);
        p(Logger.getLogger("x.y").isLoggable(Level.INFO));
        p(l.getName());
    }
}
