import java.util.concurrent.CompletableFuture;

public class InitByConstructorRef {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Part {
        static {
            p("loaded");
        }
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            new Part();
        p(CompletableFuture.supplyAsync(Part::new, Runnable::run).join() != null);
    }
}
