// Threads that only some configurations make, that fail in some, and that outlive main.
// runs: 1
import java.util.concurrent.CountDownLatch;

public class OptionalThreads {
    @Conditional
    static boolean AUDIT = Boolean.getBoolean("AUDIT");
    @Conditional
    static boolean INDEX = Boolean.getBoolean("INDEX");
    @Conditional
    static boolean FAILS = Boolean.getBoolean("FAILS");
    @Conditional
    static boolean CRASH = Boolean.getBoolean("CRASH");
    @Conditional
    static boolean LATE = Boolean.getBoolean("LATE");

    static final ThreadLocal<String> ROLE = ThreadLocal.withInitial(() -> "none");
    static int total;

    static void run(String name, int amount) throws InterruptedException {
        Thread worker = new Thread(() -> {
            System.out.println(Thread.currentThread().getName() + " is " + ROLE.get());
            ROLE.set(name);
            if (FAILS)
                throw new IllegalStateException(name);
            total += amount;
        }, name);
        if (amount > 1)
            worker.setUncaughtExceptionHandler((thread, e) -> System.out.println("caught " + e));
        worker.start();
        worker.join();
    }

    public static void main(String[] args) throws InterruptedException {
        ROLE.set(AUDIT ? "auditor" : "clerk");
        if (AUDIT)
            run("audit", 1);
        if (INDEX)
            run("index", 10);
        System.out.println(total + " " + ROLE.get());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook sees " + total), "hook"));
        CountDownLatch printed = new CountDownLatch(1);
        new Thread("late") {
            @Override
            public void run() {
                try {
                    printed.await();
                    Thread.sleep(20);
                } catch (InterruptedException e) {
                    return;
                }
                total += LATE ? 100 : 200;
            }
        }.start();
        printed.countDown();
        if (CRASH)
            throw new IllegalArgumentException("main");
    }
}
