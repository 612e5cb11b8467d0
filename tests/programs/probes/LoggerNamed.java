import java.util.logging.LogManager;
import java.util.logging.Logger;

public class LoggerNamed {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        Logger own = A ? Logger.getLogger("shop") : null;
        p(LogManager.getLogManager().getLogger("shop") == null);
        p(own == null);
    }
}
