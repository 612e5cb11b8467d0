import java.util.Random;

public class InitDrawsRandom {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Random DICE = new Random(1);
    static class Seen { static final int N = DICE.nextInt(99); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        p(DICE.nextInt(99));
    }
}
