// A local that only a handler reads survives a hand-over after the last call of the handler's range.
// A line without an end is read from a buffer whose characters differ between texts of one length.
// runs: 1
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;

public class HandlerLocals {
    @Conditional static boolean FAIL = Boolean.getBoolean("FAIL");
    @Conditional static boolean SWAP = Boolean.getBoolean("SWAP");

    static void step() {
        if (FAIL) throw new IllegalStateException();
    }

    static void attempt(String name) {
        try {
            step();
        } catch (IllegalStateException e) {
            System.out.println(name + " failed");
        }
    }

    public static void main(String[] args) throws IOException {
        attempt("the step");
        System.out.println(new BufferedReader(new StringReader((FAIL ? "[" : "") + (SWAP ? "of" : "fo"))).readLine());
    }
}
