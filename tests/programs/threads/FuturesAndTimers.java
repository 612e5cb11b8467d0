// Stages, scheduled tasks, timeouts and cancelling: no wait expires because sharing is slow.
// runs: 1
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

public class FuturesAndTimers {
    @Conditional
    static boolean TAX = Boolean.getBoolean("TAX");
    @Conditional
    static boolean LIMIT = Boolean.getBoolean("LIMIT");
    @Conditional
    static boolean ROUND = Boolean.getBoolean("ROUND");
    @Conditional
    static boolean QUIET = Boolean.getBoolean("QUIET");

    static int price(int net) {
        if (LIMIT && net > 500)
            throw new IllegalArgumentException("too dear");
        return TAX ? net * 12 / 10 : net;
    }

    public static void main(String[] args) throws Exception {
        CompletableFuture<Integer> small = CompletableFuture.supplyAsync(() -> price(105));
        CompletableFuture<Integer> large = CompletableFuture.supplyAsync(() -> price(905)).exceptionally(e -> - 1);
        System.out.println(small.thenCombine(large, Integer::sum)
                                   .thenApply(sum -> ROUND ? sum / 10 : sum)
                                   .get(2, TimeUnit.SECONDS));

        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        StringBuffer order = new StringBuffer();
        Future<?> last = timer.schedule(() -> order.append(QUIET ? "b" : "B"), 300, TimeUnit.MILLISECONDS);
        timer.schedule(() -> order.append(price(10)), 1, TimeUnit.MILLISECONDS);
        Future<?> never = timer.schedule(() -> order.append("never"), 1, TimeUnit.HOURS);
        last.get();
        try {
            never.get(10, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            System.out.println(order + " " + never.cancel(true));
        }
        timer.shutdown();
        System.out.println(timer.awaitTermination(5, TimeUnit.SECONDS));

        ExecutorService cached = Executors.newCachedThreadPool();
        CountDownLatch asleep = new CountDownLatch(1);
        Future<String> sleeper = cached.submit(() -> {
            try {
                asleep.countDown();
                Thread.sleep(3_600_000);
                return "rested";
            } catch (InterruptedException e) {
                return QUIET ? "woken" : e.getMessage();
            }
        });
        asleep.await();
        cached.shutdownNow();
        System.out.println(sleeper.get());
    }
}
