// Some configurations fill in the trace of an exception again, as JUnit 3 does for each failure.
// runs: 1
public class Refilled {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static void refill(Exception e) {
        e.fillInStackTrace();
    }
    public static void main(String[] args) throws Throwable {
        Exception e = new Exception();
        if (A)
            refill(e);
        p(e.getStackTrace().length);
        if (B)
            e.fillInStackTrace();
        p(java.util.Arrays.toString(e.getStackTrace()));
        e.printStackTrace(System.out);
    }
}
