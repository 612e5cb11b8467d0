import java.util.ListResourceBundle;
import java.util.ResourceBundle;

public class BundleClass {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static class Texts extends ListResourceBundle {
        public Texts() {
            p("made");
        }
        protected Object[][] getContents() {
            return new Object[][] {{"k", "v"}};
        }
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            ResourceBundle.getBundle(Texts.class.getName());
        p(ResourceBundle.getBundle(Texts.class.getName()).getString("k"));
    }
}
