import java.util.concurrent.CompletableFuture;

public class InitByInterface {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    interface Named {
        String LOG = note();
        static String note() {
            p("loaded");
            return "";
        }
        default void run() {}
    }
    static class Plain implements Named {}
    public static void main(String[] args) throws Throwable {
        if (A)
            new Plain();
        p(CompletableFuture.supplyAsync(Plain::new, Runnable::run).join() != null);
    }
}
