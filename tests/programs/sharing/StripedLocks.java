// Two threads lock a stripe that the options choose, after one has waited on every stripe.
// runs: 1
import java.util.Arrays;

public class StripedLocks {
    @Conditional
    static boolean ODD = Boolean.getBoolean("ODD");
    @Conditional
    static boolean HIGH = Boolean.getBoolean("HIGH");

    static final Object[] STRIPES = {new Object(), new Object(), new Object(), new Object()};
    static final int[] COUNTS = new int[STRIPES.length];

    static void count() {
        int stripe = (ODD ? 1 : 0) + (HIGH ? 2 : 0);
        synchronized (STRIPES[stripe]) {
            COUNTS[stripe]++;
        }
    }

    public static void main(String[] args) throws Exception {
        for (Object stripe : STRIPES) {
            synchronized (stripe) {
                stripe.wait(1);
            }
        }
        Thread other = new Thread(StripedLocks::count);
        other.start();
        count();
        other.join();
        System.out.println(Arrays.toString(COUNTS));
    }
}
