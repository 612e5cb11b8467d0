// Only some configurations draw secure random numbers, schedule a task, and put the thread's loader back.
// runs: 1
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

public class ChanceAndTickets {
    @Conditional
    static boolean TOKEN = Boolean.getBoolean("TOKEN");
    @Conditional
    static boolean TIMER = Boolean.getBoolean("TIMER");
    @Conditional
    static boolean LOADER = Boolean.getBoolean("LOADER");

    public static void main(String[] args) throws Exception {
        byte[] token = new byte[16];
        if (TOKEN)
            new SecureRandom().nextBytes(token);
        System.out.println(Arrays.equals(token, new byte[16]));
        if (LOADER)
            Thread.currentThread().setContextClassLoader(Thread.currentThread().getContextClassLoader());
        ScheduledExecutorService pool = Executors.newSingleThreadScheduledExecutor();
        pool.submit(() -> 0).get();
        if (TIMER)
            pool.schedule(() -> 1, 1, TimeUnit.HOURS).cancel(false);
        pool.shutdown();
        System.out.println(java.lang.management.ManagementFactory.getRuntimeMXBean() != null);
    }
}
