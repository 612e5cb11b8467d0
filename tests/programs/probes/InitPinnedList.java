import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

public class InitPinnedList {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final List<Integer> L = new ArrayList<>();
    static class Seen { static final int N = L.size(); }
    public static void main(String[] args) throws Throwable {
        CompletableFuture<Object> f = new CompletableFuture<>();
        f.complete(L);
        if (A)
            p(Seen.N);
        L.add(1);
        p(Seen.N);
    }
}
