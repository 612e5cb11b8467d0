import java.util.Map;
import java.util.WeakHashMap;

public class InitWeakMap {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Map<Object, Integer> M = new WeakHashMap<>();
    static class Seen { static final int N = M.size(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        M.put("k", 1);
        p(Seen.N);
    }
}
