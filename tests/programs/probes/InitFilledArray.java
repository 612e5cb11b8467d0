public class InitFilledArray {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final char[] CHARS = {'a'};
    static class Seen { static final char C = CHARS[0]; }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.C);
        "z".getChars(0, 1, CHARS, 0);
        p(Seen.C);
    }
}
