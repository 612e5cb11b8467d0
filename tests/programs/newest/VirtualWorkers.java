// Virtual threads, alone and from an executor, work on conditional values.
// runs: 1
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class VirtualWorkers {
    @Conditional
    static boolean DOUBLE = Boolean.getBoolean("DOUBLE");
    @Conditional
    static boolean LOUD = Boolean.getBoolean("LOUD");

    public static void main(String[] args) throws Exception {
        Thread single = Thread.ofVirtual().name("single").start(
                () -> { System.out.println((LOUD ? "VIRTUAL " : "virtual ") + Thread.currentThread().isVirtual()); });
        single.join();
        List<Future<Integer>> results = new ArrayList<>();
        try (ExecutorService each = Executors.newVirtualThreadPerTaskExecutor()) {
            for (int i = 0; i < 20; i++) {
                int own = i;
                results.add(each.submit(() -> {
                    Thread.sleep(java.time.Duration.ofMillis(2));
                    return DOUBLE ? own * 2 : own;
                }));
            }
        }
        int sum = 0;
        for (Future<Integer> result : results)
            sum += result.resultNow();
        System.out.println(sum);
    }
}
