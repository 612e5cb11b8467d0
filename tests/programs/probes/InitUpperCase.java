import java.util.Locale;

public class InitUpperCase {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Title { static final String TEXT = "title".toUpperCase(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Title.TEXT);
        Locale.setDefault(new Locale("tr"));
        p((int) Title.TEXT.charAt(1));
    }
}
