import java.util.logging.Level;

public class NumberedLevel {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        if (A)
            Level.parse("850");
        p(new Level("NOTICE", 850) {}.getName() + Level.parse("850"));
    }
}
