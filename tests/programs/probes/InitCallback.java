import java.util.Optional;
import java.util.function.Supplier;

public class InitCallback {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Supplier<Integer> NEXT = new Supplier<>() {
        int n;
        public Integer get() {
            return n;
        }
        public String toString() {
            return "" + n++;
        }
    };
    static class Seen { static final int N = Optional.<Integer>empty().orElseGet(NEXT); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        NEXT.toString();
        p(Seen.N);
    }
}
