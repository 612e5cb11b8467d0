import java.util.logging.Logger;

public class LoggerFromInit {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Log { static final Logger L = Logger.getLogger("top"); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Log.L.getName());
        p(Logger.getLogger("top.sub").getParent().getName());
    }
}
