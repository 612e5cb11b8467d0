import java.util.function.IntSupplier;

public class InitLambdaState {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final int[] BOX = {1};
    static final IntSupplier READ = box(BOX);
    static IntSupplier box(int[] b) {
        return () -> b[0];
    }
    static class Seen { static final int N = READ.getAsInt(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        BOX[0] = 2;
        p(Seen.N);
    }
}
