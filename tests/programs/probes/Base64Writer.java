// A class ruled `value` has state, or holds an object of the program.
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.util.Base64;

public class Base64Writer {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter out = new PrintWriter(Base64.getEncoder().wrap(bytes), true)) {
            if (A)
                out.println("head");
            out.println("body");
        }
        System.out.println(bytes);
    }
}
