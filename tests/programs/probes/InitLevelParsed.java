import java.util.logging.Level;

public class InitLevelParsed {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Seen {
        static String name;
        static {
            try {
                name = Level.parse("NOTE").getName();
            } catch (IllegalArgumentException e) {
                name = "none";
            }
        }
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.name);
        Level l = new Level("NOTE", 1) {};
        p(Seen.name + l);
    }
}
