import java.util.Base64;

public class MimeSeparator {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        byte[] s = {'-'};
        Base64.Encoder e = Base64.getMimeEncoder(4, s);
        if (A)
            s[0] = '*';
        p(e.encodeToString(new byte[6]));
    }
}
