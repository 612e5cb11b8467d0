// A class ruled `value` has state, or holds an object of the program.
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Base64;

public class Base64Wrapped {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        OutputStream out = Base64.getEncoder().wrap(bytes);
        if (A)
            out.write("header".getBytes(), 0, 6);
        out.write("body".getBytes(), 0, 4);
        out.close();
        System.out.println(bytes);
    }
}
