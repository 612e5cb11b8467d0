import java.lang.reflect.Array;

public class InitClonedArray {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final int[] ROW = {1, 2};
    static class Seen { static final int[] COPY = ROW.clone(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.COPY[0]);
        Array.setInt(ROW, 0, 5);
        p(Seen.COPY[0]);
    }
}
