// Threads without a name are numbered, so a later one's name depends on the earlier options.
// runs: 1

public class NumberedThreads {
    @Conditional
    static boolean A = Boolean.getBoolean("A");
    @Conditional
    static boolean B = Boolean.getBoolean("B");
    @Conditional
    static boolean C = Boolean.getBoolean("C");

    static void runAside(String what) throws InterruptedException {
        Thread thread = new Thread(() -> System.out.println(what + " on " + Thread.currentThread().getName()));
        thread.start();
        thread.join();
    }

    public static void main(String[] args) throws InterruptedException {
        if (A)
            runAside("first");
        if (B)
            runAside("second");
        runAside(C ? "last" : "final");
    }
}
