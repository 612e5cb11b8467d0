import java.util.logging.Logger;

public class InitLogHandlers {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Seen { static final String NAME = Logger.getLogger("a.b").getParent().getName(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.NAME);
        Logger kept = Logger.getLogger("a");
        p(Seen.NAME + kept.getName());
    }
}
