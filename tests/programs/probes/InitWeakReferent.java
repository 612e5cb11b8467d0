import java.lang.ref.WeakReference;

public class InitWeakReferent {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final int[] BOX = {1};
    static final WeakReference<int[]> REF = new WeakReference<>(BOX);
    static class Seen { static final int VALUE = REF.get()[0]; }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.VALUE);
        BOX[0] = 2;
        p(Seen.VALUE);
    }
}
