import java.util.Iterator;
import java.util.List;

public class InitStreamUsed {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Iterator<Integer> I = List.of(1, 2).iterator();
    static class Seen { static final boolean MORE = I.hasNext(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.MORE);
        I.next();
        I.next();
        p(Seen.MORE);
    }
}
