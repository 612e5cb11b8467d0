// A result that the JDK shares is recorded as made by the call.
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

public class TwiceUnmodifiable {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");

    public static void main(String[] args) throws Exception {
        Map<String, Integer> limits = Collections.unmodifiableMap(new TreeMap<>(Map.of("a", 1, "b", 2)));
        if (A)
            System.out.println(Collections.unmodifiableMap(limits).size());
        if (B)
            System.out.println(limits.keySet());
        System.out.println(limits.keySet());
    }
}
