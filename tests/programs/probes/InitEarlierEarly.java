import java.util.ArrayList;
import java.util.List;

public class InitEarlierEarly {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class First { static final List<String> ALL = new ArrayList<>(); }
    static class Second { static final int N = First.ALL.size(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Second.N);
        First.ALL.add("x");
        p(Second.N);
    }
}
