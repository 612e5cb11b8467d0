import java.util.Locale;
import java.util.ResourceBundle;

public class InitBundleLocale {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Seen {
        static final Locale L = ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_DEFAULT)
                                        .getFallbackLocale("x", Locale.CHINA);
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.L);
        Locale.setDefault(Locale.ITALY);
        p(Seen.L);
    }
}
