import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReentrantLock;

public class SleepThenLock {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        ReentrantLock l = new ReentrantLock();
        Thread.currentThread().interrupt();
        try {
            if (A)
                l.lockInterruptibly();
            if (B)
                new Semaphore(1).acquire();
        } catch (InterruptedException e) {
            p("woken");
        }
        p(Thread.interrupted());
    }
}
