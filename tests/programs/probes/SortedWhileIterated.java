import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;

public class SortedWhileIterated {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    // With these there are enough configurations for the models of optional elements to engage.
    @Conditional static boolean P0 = Boolean.getBoolean("P0");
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
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        List<Integer> l = new LinkedList<>();
        for (int i = 0; i < 10; i++)
            if (i % 2 == 0 ? A : B)
                l.add(9 - i);
        Iterator<Integer> i = l.iterator();
        l.sort(null);
        p(i.hasNext() ? i.next() : -1);
    }
}
