import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

public class InitFallback {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Seen {
        static final String NAME =
                Locale.CHINA.getDisplayCountry() + DateTimeFormatter.ofPattern("MMM").format(Month.MAY);
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.NAME);
        Locale.setDefault(Locale.GERMANY);
        p(Seen.NAME);
    }
}
