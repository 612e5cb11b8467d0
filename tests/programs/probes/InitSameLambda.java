public class InitSameLambda {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Seen {
        static final Runnable R = () -> {};
        static int n = 1;
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            Seen.n++;
        if (B)
            p(Seen.R == Seen.R);
        p(Seen.n);
    }
}
