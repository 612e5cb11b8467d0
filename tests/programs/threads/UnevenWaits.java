// A worker has a task in only some configurations, so it cannot wait with all of them.
// runs: 4
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class UnevenWaits {
    @Conditional
    static boolean EXTRA = Boolean.getBoolean("EXTRA");
    @Conditional
    static boolean LOUD = Boolean.getBoolean("LOUD");
    @Conditional
    static boolean DOUBLE = Boolean.getBoolean("DOUBLE");
    @Conditional
    static boolean WIDE = Boolean.getBoolean("WIDE");

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        int sum = pool.submit(() -> DOUBLE ? 2 : 1).get();
        if (EXTRA)
            sum += pool.submit(() -> WIDE ? 200 : 100).get();
        if (LOUD)
            Thread.currentThread().interrupt();
        try {
            Thread.sleep(1);
            System.out.println("sum " + sum);
        } catch (InterruptedException e) {
            System.out.println("SUM " + sum);
        }
        pool.shutdown();
    }
}
