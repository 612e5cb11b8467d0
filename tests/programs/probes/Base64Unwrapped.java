// A class ruled `value` has state, or holds an object of the program.
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Base64;

public class Base64Unwrapped {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        InputStream in = Base64.getDecoder().wrap(new ByteArrayInputStream("AQID".getBytes()));
        if (A)
            in.read();
        System.out.println(in.read());
    }
}
