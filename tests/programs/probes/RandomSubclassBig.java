import java.math.BigInteger;
import java.util.Random;

public class RandomSubclassBig {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Dice extends Random {
        Dice() {
            super(1);
        }
    }
    public static void main(String[] args) throws Throwable {
        Random r = new Dice();
        if (A)
            new BigInteger(8, r);
        p(r.nextInt(100));
    }
}
