import java.util.LinkedHashMap;
import java.util.Map;

public class InitAccessOrder {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Map<String, Integer> M = new LinkedHashMap<>(4, 1, true);
    static class Seen { static final String FIRST = M.keySet().iterator().next(); }
    public static void main(String[] args) throws Throwable {
        M.put("a", 1);
        M.put("b", 2);
        if (A)
            p(Seen.FIRST);
        M.get("a");
        p(Seen.FIRST);
    }
}
