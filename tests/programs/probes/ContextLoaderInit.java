public class ContextLoaderInit {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Seen { static final boolean NONE = Thread.currentThread().getContextClassLoader() == null; }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.NONE);
        Thread.currentThread().setContextClassLoader(null);
        p(Seen.NONE);
    }
}
