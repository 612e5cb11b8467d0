import java.util.Locale;

public class InitFormatCategory {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Seen { static final String S = String.format("%.1f", 1.5); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.S);
        Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
        p(Seen.S);
    }
}
