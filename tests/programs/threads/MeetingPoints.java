// Barriers, semaphores, conditions, a synchronous queue, and tasks that fork.
// runs: 1
import java.util.Arrays;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;

public class MeetingPoints {
    @Conditional
    static boolean SQUARE = Boolean.getBoolean("SQUARE");
    @Conditional
    static boolean NEGATE = Boolean.getBoolean("NEGATE");
    @Conditional
    static boolean WIDE = Boolean.getBoolean("WIDE");

    static int shape(int value) {
        int shaped = SQUARE ? value * value : value;
        return NEGATE ? -shaped : shaped;
    }

    static class Sum extends RecursiveTask<Integer> {
        private static final long serialVersionUID = 1;
        final int from;
        final int to;

        Sum(int from, int to) {
            this.from = from;
            this.to = to;
        }

        @Override
        protected Integer compute() {
            if (to - from == 1)
                return shape(from);
            Sum left = new Sum(from, (from + to) / 2);
            left.fork();
            return new Sum((from + to) / 2, to).compute() + left.join();
        }
    }

    public static void main(String[] args) throws Exception {
        int[] parts = new int[3];
        CyclicBarrier barrier = new CyclicBarrier(3, () -> System.out.println(Arrays.toString(parts)));
        Semaphore single = new Semaphore(1);
        SynchronousQueue<Integer> results = new SynchronousQueue<>();
        ExecutorService pool = Executors.newFixedThreadPool(3);
        for (int i = 0; i < 3; i++) {
            int own = i;
            pool.submit(() -> {
                single.acquire();
                parts[own] = shape(own + 2);
                single.release();
                barrier.await();
                results.put(WIDE ? own * 100 : own);
                return null;
            });
        }
        System.out.println(results.take() + results.take() + results.take());
        pool.shutdown();
        ForkJoinPool forks = new ForkJoinPool(2);
        System.out.println(forks.invoke(new Sum(0, 16)));
        forks.shutdown();
    }
}
