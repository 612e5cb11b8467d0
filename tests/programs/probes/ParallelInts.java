import java.util.Arrays;

public class ParallelInts {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        int[] a = {1, 2, 3};
        if (A)
            a[1] = 7;
        p(Arrays.stream(a).parallel().map(x -> x * 2).sum());
    }
}
