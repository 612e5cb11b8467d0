public class InitByHandle {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static class Driver {
        static {
            p("loaded");
        }
        public static void load() {}
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            Driver.load();
        java.lang.invoke.MethodHandles.publicLookup()
                .findStatic(Driver.class, "load", java.lang.invoke.MethodType.methodType(void.class))
                .invoke();
        p("done");
    }
}
