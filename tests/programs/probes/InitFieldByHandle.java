public class InitFieldByHandle {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Box {
        static int n = 3;
        static {
            p("box");
        }
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Box.n);
        p(java.lang.invoke.MethodHandles.lookup().findStaticGetter(Box.class, "n", int.class).invoke());
    }
}
