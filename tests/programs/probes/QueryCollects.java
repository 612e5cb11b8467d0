import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

public class QueryCollects {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        List<Object> seen = new ArrayList<>();
        if (A)
            LocalDate.of(2020, 1, 1).query(seen::add);
        p(seen);
    }
}
