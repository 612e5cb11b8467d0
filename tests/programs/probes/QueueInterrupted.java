import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class QueueInterrupted {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        BlockingQueue<Integer> q = new LinkedBlockingQueue<>();
        Thread.currentThread().interrupt();
        try {
            if (A)
                q.put(1);
        } catch (InterruptedException e) {
            p("woken");
        }
        p(Thread.interrupted());
    }
}
