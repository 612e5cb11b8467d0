// The sparse model compares again later, when the keys or the comparator have changed.
// Thirteen options, so that the sparse collection models engage.
import java.util.ArrayList;
import java.util.List;

public class SparseSortInOneBranch {
    @Conditional static boolean P1 = Boolean.getBoolean("P1");
    @Conditional static boolean P2 = Boolean.getBoolean("P2");
    @Conditional static boolean P3 = Boolean.getBoolean("P3");
    @Conditional static boolean P4 = Boolean.getBoolean("P4");
    @Conditional static boolean P5 = Boolean.getBoolean("P5");
    @Conditional static boolean P6 = Boolean.getBoolean("P6");
    @Conditional static boolean P7 = Boolean.getBoolean("P7");
    @Conditional static boolean P8 = Boolean.getBoolean("P8");
    @Conditional static boolean P9 = Boolean.getBoolean("P9");
    @Conditional static boolean P10 = Boolean.getBoolean("P10");
    @Conditional static boolean P11 = Boolean.getBoolean("P11");
    @Conditional static boolean P12 = Boolean.getBoolean("P12");
    @Conditional static boolean P13 = Boolean.getBoolean("P13");

    static boolean[] on() {
        return new boolean[] {P1, P2, P3, P4, P5, P6, P7, P8, P9, P10, P11, P12, P13};
    }

    static boolean descending;

    public static void main(String[] args) throws Exception {
        List<Integer> l = new ArrayList<>();
        boolean[] on = on();
        for (int i = 0; i < 9; i++)
            if (on[i])
                l.add(i * 5 % 9);
        l.sort((x, y) -> descending ? y - x : x - y);
        descending = true;
        System.out.println(l.isEmpty() ? "none" : l.subList(0, 1));
    }
}
