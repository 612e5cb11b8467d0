import java.time.LocalDate;

public class AdjusterReads {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        p(LocalDate.of(2020, 1, 1).with(t -> A ? t : t.plus(1, java.time.temporal.ChronoUnit.DAYS)));
    }
}
