import java.util.Calendar;
import java.util.GregorianCalendar;

public class CalendarSubclassFormat {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Own extends GregorianCalendar {
        Own() {
            super(2020, 0, 31);
        }
    }
    public static void main(String[] args) throws Throwable {
        Calendar c = new Own();
        c.set(Calendar.MONTH, 1);
        if (A)
            p(String.format("%tF", c));
        c.set(Calendar.DAY_OF_MONTH, 5);
        p(c.getTime());
    }
}
