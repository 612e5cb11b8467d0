import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

public class InitStaticByHandle {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");

    static class Log {
        static final PrintStream TO = System.out;
        static void say() {
            TO.println("x");
        }
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            Log.say();
        ByteArrayOutputStream o = new ByteArrayOutputStream();
        PrintStream old = System.out;
        System.setOut(new PrintStream(o, true));
        Log.say();
        old.println(o.size());
    }
}
