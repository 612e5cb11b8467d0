import java.io.StringWriter;

public class InitWriter {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final StringWriter W = new StringWriter();
    static class Seen { static final String S = W.toString(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.S);
        W.write("x");
        p(Seen.S);
    }
}
