import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Locale;

public class InitPrintf {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Price {
        static final StringWriter TEXT = new StringWriter();
        static {
            new PrintWriter(TEXT).printf("%.1f", 1.5);
        }
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Price.TEXT);
        Locale.setDefault(Locale.GERMANY);
        p(Price.TEXT);
    }
}
