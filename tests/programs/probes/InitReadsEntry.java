import java.util.Map;
import java.util.TreeMap;

public class InitReadsEntry {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Map<String, Integer> M = new TreeMap<>(Map.of("a", 1));
    static class Seen { static final int N = M.get("a"); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        M.entrySet().iterator().next().setValue(2);
        p(Seen.N);
    }
}
