// Threads that spin on a field, on an atomic and with a yield let the others run.
// runs: 1
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

public class Spinners {
    @Conditional
    static boolean FIRST = Boolean.getBoolean("FIRST");
    @Conditional
    static boolean SECOND = Boolean.getBoolean("SECOND");

    static volatile boolean isReady;
    static int value;

    public static void main(String[] args) throws InterruptedException {
        AtomicInteger stage = new AtomicInteger();
        Thread worker = new Thread(() -> {
            value = FIRST ? 1 : 2;
            isReady = true;
            while (stage.get() == 0)
                continue;
            value += SECOND ? 10 : 20;
            LockSupport.parkNanos(1_000_000);
            stage.set(2);
        });
        worker.start();
        while (!isReady)
            continue;
        System.out.println(value);
        stage.set(1);
        while (stage.get() != 2)
            Thread.yield();
        System.out.println(value);
    }
}
