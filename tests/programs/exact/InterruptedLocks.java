// Only some configurations have been interrupted when they ask for a lock, a permit or an element.
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.StampedLock;

public class InterruptedLocks {
    @Conditional static boolean A;

    interface Wait {
        void run() throws Exception;
    }

    public static void main(String[] args) throws Exception {
        for (Wait wait : List.<Wait>of(
                () -> new ReentrantLock().lockInterruptibly(),
                () -> new ReentrantLock().tryLock(1, TimeUnit.SECONDS),
                () -> new ReentrantReadWriteLock().readLock().lockInterruptibly(),
                () -> new ReentrantReadWriteLock().writeLock().tryLock(1, TimeUnit.SECONDS),
                () -> new StampedLock().readLockInterruptibly(),
                () -> new Semaphore(1).acquire(),
                () -> new Semaphore(1).tryAcquire(1, TimeUnit.SECONDS),
                () -> new CountDownLatch(0).await(),
                () -> new ArrayBlockingQueue<String>(1).put("x"),
                () -> new LinkedBlockingQueue<>(List.of("x")).take(),
                () -> new PriorityBlockingQueue<>(List.of("x")).poll(1, TimeUnit.SECONDS))) {
            if (A)
                Thread.currentThread().interrupt();
            try {
                wait.run();
            } catch (InterruptedException e) {
                System.out.print("woken ");
            }
            System.out.println(Thread.interrupted());
        }
    }
}
