import java.util.Date;

public class ZoneProperty {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        if (A)
            p(new Date(0).toString().length());
        p(System.getProperty("user.timezone"));
    }
}
