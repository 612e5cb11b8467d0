import java.util.Calendar;
import java.util.GregorianCalendar;

public class InitCalendar {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Calendar C = new GregorianCalendar(2020, 0, 1);
    static class Seen { static final int N = C.get(Calendar.YEAR); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        C.add(Calendar.YEAR, 1);
        p(Seen.N);
    }
}
