import java.util.concurrent.CompletableFuture;

public class InitChain {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Base {
        static int n = 1;
        static {
            p("base");
        }
    }
    static class Leaf extends Base {
        static int get() {
            return 2;
        }
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Base.n);
        p(CompletableFuture.supplyAsync(Leaf::get, Runnable::run).join());
    }
}
