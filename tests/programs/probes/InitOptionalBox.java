import java.util.Optional;

public class InitOptionalBox {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Optional<int[]> BOX = Optional.of(new int[1]);
    static class Seen { static final int N = BOX.get()[0]; }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        BOX.get()[0]++;
        p(Seen.N);
    }
}
