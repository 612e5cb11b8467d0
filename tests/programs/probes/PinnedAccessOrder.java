import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

public class PinnedAccessOrder {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        Map<String, Integer> r = new LinkedHashMap<>(4, 1, true);
        r.put("b", 1);
        r.put("a", 2);
        new CompletableFuture<Object>().complete(r);
        if (A)
            p(Objects.equals(new TreeMap<>(Map.of("a", 2, "b", 1)), r));
        p(r);
    }
}
