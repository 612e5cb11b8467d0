import java.io.PrintStream;

public class InitErr {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Log {
        static final PrintStream TO = pick();
        static PrintStream pick() {
            return System.err;
        }
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Log.TO == System.out);
        System.setErr(System.out);
        p(Log.TO == System.out);
    }
}
