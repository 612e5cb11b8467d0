import java.util.LinkedHashMap;
import java.util.Map;

public class InitReorders {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Map<String, Integer> M = new LinkedHashMap<>(4, 1, true);
    static class Seen { static final int N = M.get("a"); }
    public static void main(String[] args) throws Throwable {
        M.put("a", 1);
        M.put("b", 2);
        if (A)
            p(Seen.N);
        p(M);
    }
}
