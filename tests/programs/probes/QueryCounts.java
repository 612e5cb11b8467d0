import java.time.LocalDate;

public class QueryCounts {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static int calls;
    public static void main(String[] args) throws Throwable {
        if (A)
            LocalDate.of(2020, 1, 1).query(t -> calls++);
        p(calls);
    }
}
