public class InitThreadLocal {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final ThreadLocal<String> T = ThreadLocal.withInitial(() -> "a");
    static class Seen { static final String S = T.get(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.S);
        T.set("b");
        p(Seen.S);
    }
}
