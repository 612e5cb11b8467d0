import java.util.ListResourceBundle;
import java.util.ResourceBundle;

public class InitOwnBundle {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Texts extends ListResourceBundle {
        protected Object[][] getContents() {
            return new Object[][] {{"k", text}};
        }
    }
    static String text = "a";
    static final ResourceBundle TEXTS = new Texts();
    static class Seen { static final String S = TEXTS.getString("k"); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.S);
        text = "b";
        p(Seen.S);
    }
}
