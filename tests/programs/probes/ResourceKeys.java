import java.io.StringReader;
import java.util.Enumeration;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;

public class ResourceKeys {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        ResourceBundle b = new PropertyResourceBundle(new StringReader("a=1"));
        Enumeration<String> e = b.getKeys();
        if (A)
            e.nextElement();
        p(e.hasMoreElements());
    }
}
