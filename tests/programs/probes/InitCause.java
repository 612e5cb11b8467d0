public class InitCause {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Exception E = new Exception();
    static class Seen { static final boolean NONE = E.getCause() == null; }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.NONE);
        E.initCause(new Error());
        p(Seen.NONE);
    }
}
