import java.util.Arrays;

public class InitNestedArray {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final int[][] GRID = {{1}};
    static class Seen { static final String S = Arrays.deepToString(GRID); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.S);
        System.arraycopy(new int[] {2}, 0, GRID[0], 0, 1);
        p(Seen.S);
    }
}
