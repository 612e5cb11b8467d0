import java.util.Date;
import java.util.List;
import java.util.TimeZone;

public class InitDefaultZone {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Start { static final String TEXT = List.of(new Date(0)).toString(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Start.TEXT);
        TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
        p(Start.TEXT);
    }
}
