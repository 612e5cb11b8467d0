import java.util.Arrays;
import java.util.Collections;

public class InitSortedLater {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Integer[] ROW = {2, 1};
    static class Seen { static final int N = ROW[0]; }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        Collections.sort(Arrays.asList(ROW));
        p(Seen.N);
    }
}
