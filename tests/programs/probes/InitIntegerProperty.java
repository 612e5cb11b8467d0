public class InitIntegerProperty {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Seen { static final int N = Integer.getInteger("n", 1); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        System.setProperty("n", "2");
        p(Seen.N);
    }
}
