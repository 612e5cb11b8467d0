import java.util.Map;
import java.util.TreeMap;

public class TreeToThread {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    // With these there are enough configurations for the models of optional elements to engage.
    @Conditional static boolean P0 = Boolean.getBoolean("P0");
    @Conditional static boolean P1 = Boolean.getBoolean("P1");
    @Conditional static boolean P2 = Boolean.getBoolean("P2");
    @Conditional static boolean P3 = Boolean.getBoolean("P3");
    @Conditional static boolean P4 = Boolean.getBoolean("P4");
    @Conditional static boolean P5 = Boolean.getBoolean("P5");
    @Conditional static boolean P6 = Boolean.getBoolean("P6");
    @Conditional static boolean P7 = Boolean.getBoolean("P7");
    @Conditional static boolean P8 = Boolean.getBoolean("P8");
    @Conditional static boolean P9 = Boolean.getBoolean("P9");
    @Conditional static boolean P10 = Boolean.getBoolean("P10");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        TreeMap<Integer, String> m = new TreeMap<>(Map.of(5, "e"));
        if (A)
            m.put(1, B ? "a" : "b");
        m.put(3, "c");
        Thread t = new Thread(() -> {
            m.put(2, "x");
            m.remove(5);
            p(m);
        });
        t.start();
        t.join();
        p(m.firstKey());
    }
}
