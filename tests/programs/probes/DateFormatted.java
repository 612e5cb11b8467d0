// A call classed pure runs toString, get or a fill that changes its operand.
import java.util.Date;

public class DateFormatted {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        Date due = new Date(0);
        if (A)
            due.setTime(86_400_000L * 365);
        System.out.println(String.format("due %s", due));
    }
}
