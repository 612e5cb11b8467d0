// Unlifted code is the first to use a class that only other configurations have initialised.
public class InitByThread {
    @Conditional static boolean A = Boolean.getBoolean("A");

    static class Driver {
        static {
            System.out.println("driver loaded");
        }
        static void load() {}
    }

    public static void main(String[] args) throws Exception {
        if (A)
            Driver.load();
        Thread worker = new Thread(Driver::load);
        worker.start();
        worker.join();
        System.out.println("done");
        System.out.println(A);
    }
}
