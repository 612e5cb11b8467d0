import java.util.Arrays;

public class InitCodePoint {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final char[] CHARS = {'a'};
    static class Seen { static final String TEXT = new String(CHARS); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.TEXT);
        Arrays.fill(CHARS, 'q');
        p(Seen.TEXT);
    }
}
