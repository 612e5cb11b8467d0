// A singleton that whichever plug-in comes first makes, with a copy-on-write map that they all fill.
// runs: 1
import java.util.HashMap;
import java.util.Map;

public class FirstComer {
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
    @Conditional static boolean P11 = Boolean.getBoolean("P11");
    @Conditional static boolean P12 = Boolean.getBoolean("P12");
    @Conditional static boolean P13 = Boolean.getBoolean("P13");
    @Conditional static boolean P14 = Boolean.getBoolean("P14");
    @Conditional static boolean P15 = Boolean.getBoolean("P15");

    static final Object[] KEYS = new Object[16];
    static FirstComer instance;

    final int founder;
    int last = -1;
    String name = "none";
    Map<Object, Integer> ranks = new HashMap<>();

    FirstComer(int founder) {
        this.founder = founder;
    }

    static void register(int number) {
        if (instance == null) {
            instance = new FirstComer(number);
        }
        System.out.println(number + " after " + instance.last + " " + instance.name + " of " + instance.founder);
        instance.last = number;
        instance.name = number % 3 == 0 ? "third" : "other";
        Map<Object, Integer> copy = new HashMap<>(instance.ranks);
        copy.put(KEYS[number % 12], number);
        instance.ranks = copy;
    }

    public static void main(String[] args) {
        boolean[] on = {P0, P1, P2, P3, P4, P5, P6, P7, P8, P9, P10, P11, P12, P13, P14, P15};
        for (int i = 0; i < on.length; i++) {
            KEYS[i] = new Object();
        }
        for (int i = 0; i < on.length; i++) {
            if (on[i]) {
                register(i);
            }
        }
        for (int i = 0; instance != null && i < on.length; i++) {
            System.out.println(instance.ranks.get(KEYS[i]));
        }
    }
}
