import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

public class FutureValue {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        List<Integer> l = new ArrayList<>();
        CompletableFuture<List<Integer>> f = CompletableFuture.completedFuture(l);
        if (A)
            l.add(1);
        p(f.thenApply(List::size).join());
        if (B)
            f.obtrudeValue(List.of());
        p(f.join());
    }
}
