import java.time.ZoneId;
import java.util.Properties;

public class ZoneReplacedProperties {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        if (A)
            p(ZoneId.systemDefault());
        Properties own = new Properties();
        own.putAll(System.getProperties());
        own.setProperty("user.timezone", "Asia/Tokyo");
        System.setProperties(own);
        p(ZoneId.systemDefault());
    }
}
