// A speculated initialiser read something that is not frozen.
import java.io.PrintStream;

public class InitCapturesOut {
    @Conditional static boolean A = Boolean.getBoolean("A");

    static class Log {
        static final PrintStream OUT = System.out;
        static void say(String text) {
            OUT.println(text);
        }
    }

    public static void main(String[] args) throws Exception {
        if (A)
            Log.say("early");
        System.setOut(System.err);
        Log.say("late");
    }
}
