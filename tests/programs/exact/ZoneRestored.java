// Each path sets the default zone back to an object that all of them have, as a test's tear-down does.
// runs: 1
import java.util.TimeZone;

public class ZoneRestored {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");

    static void test(boolean fails) {
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Europe/London"));
        try {
            System.out.println(1 / (fails ? 0 : 1) + TimeZone.getDefault().getID());
        } catch (ArithmeticException e) {
            TimeZone.setDefault(before);
            return;
        }
        TimeZone.setDefault(before);
    }

    public static void main(String[] args) {
        test(A);
        test(B);
        System.out.println(TimeZone.getDefault().getID());
    }
}
