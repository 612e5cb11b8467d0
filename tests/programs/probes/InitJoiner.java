import java.util.StringJoiner;

public class InitJoiner {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final StringJoiner J = new StringJoiner(",");
    static class Seen { static final String S = J.toString(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.S);
        J.add("x");
        p(Seen.S);
    }
}
