import java.util.ArrayList;
import java.util.List;

public class ParallelFewList {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        List<Integer> l = new ArrayList<>(List.of(1));
        if (A)
            l.add(2);
        p(l.parallelStream().reduce(0, Integer::sum));
    }
}
