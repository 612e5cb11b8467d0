import java.util.ArrayList;
import java.util.List;

public class InitReadsRecord {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    record Limits(List<Integer> all) {}
    static final Limits L = new Limits(new ArrayList<>());
    static class Seen { static final String TEXT = L.toString(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.TEXT);
        L.all().add(1);
        p(Seen.TEXT);
    }
}
