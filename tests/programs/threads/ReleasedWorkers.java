// A read from a pipe blocks for real, while other threads wait in lifted code, on a monitor and in a queue.
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;

public class ReleasedWorkers {
    @Conditional
    static boolean DOUBLE = Boolean.getBoolean("DOUBLE");
    @Conditional
    static boolean LOUD = Boolean.getBoolean("LOUD");

    static final Object BELL = new Object();
    static boolean hasRung;

    public static void main(String[] args) throws Exception {
        java.nio.channels.Pipe pipe = java.nio.channels.Pipe.open();
        ExecutorService pool = Executors.newFixedThreadPool(3);
        BlockingQueue<Integer> queue = new LinkedBlockingQueue<>();
        Future<Integer> listener = pool.submit(() -> {
            synchronized (BELL) {
                while (!hasRung)
                    BELL.wait();
            }
            return 1;
        });
        Future<Integer> taker = pool.submit(() -> {
            int sum = DOUBLE ? 1 : 0;
            for (int i = 0; i < 1_000; i++)
                sum += queue.take();
            return sum;
        });
        Future<Integer> reader = pool.submit(() -> pipe.source().read(java.nio.ByteBuffer.allocate(8)));
        Thread.sleep(5);
        pipe.sink().write(java.nio.ByteBuffer.allocate(3));
        System.out.println(reader.get());
        for (int i = 0; i < 1_000; i++)
            queue.put(i);
        synchronized (BELL) {
            hasRung = true;
            BELL.notifyAll();
        }
        System.out.println((LOUD ? "SUM " : "sum ") + (listener.get() + taker.get()));
        pool.shutdown();
    }
}
