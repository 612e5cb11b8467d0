import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;

public class TemporalReference {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        List<Object> seen = new ArrayList<>();
        if (A)
            DateTimeFormatter.ISO_DATE.parse("2020-01-01", seen::add);
        p(seen.size());
    }
}
