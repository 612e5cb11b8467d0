import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

public class InitReadsView {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Map<String, Integer> M = new HashMap<>();
    static final Set<String> KEYS = Collections.unmodifiableSet(M.keySet());
    static class Seen { static final int N = KEYS.size(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        M.put("a", 1);
        p(Seen.N);
    }
}
