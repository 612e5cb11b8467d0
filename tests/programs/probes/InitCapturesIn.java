// A speculated initialiser read something that is not frozen.
// stdin: real\n
import java.io.ByteArrayInputStream;
import java.io.InputStream;

public class InitCapturesIn {
    @Conditional static boolean A = Boolean.getBoolean("A");

    static class Input {
        static final InputStream IN = System.in;
        static void touch() {}
    }

    public static void main(String[] args) throws Exception {
        if (A)
            Input.touch();
        System.setIn(new ByteArrayInputStream("fake".getBytes()));
        System.out.println((char) Input.IN.read());
    }
}
