import java.util.concurrent.CompletableFuture;

public class InitFuture {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final CompletableFuture<Integer> F = CompletableFuture.completedFuture(1);
    static class Seen { static final int N = F.join(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        F.obtrudeValue(2);
        p(Seen.N);
    }
}
