import java.util.EnumMap;
import java.util.Map;

public class InitEnumMapKeys {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    enum Kind {
        ONE;
        int n;
    }
    static final Map<Kind, Integer> M = new EnumMap<>(Map.of(Kind.ONE, 1));
    static class Seen { static final int N = M.keySet().iterator().next().n; }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        Kind.ONE.n = 2;
        p(Seen.N);
    }
}
