public class InitByNameAfterThread {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Driver {
        static {
            p("loaded");
        }
        static void load() {}
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            Driver.load();
        Thread t = new Thread(() -> {});
        t.start();
        t.join();
        Class.forName(Driver.class.getName());
        p("done");
    }
}
