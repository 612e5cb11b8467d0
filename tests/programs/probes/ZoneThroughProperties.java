import java.time.ZoneId;
import java.util.Properties;

public class ZoneThroughProperties {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        Properties all = System.getProperties();
        if (A)
            p(ZoneId.systemDefault());
        all.put("user.timezone", "Asia/Tokyo");
        p(ZoneId.systemDefault());
    }
}
