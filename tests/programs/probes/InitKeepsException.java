public class InitKeepsException {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Origin {
        static final Exception[] WHERE = {new Exception()};
    }
    static void early() {
        p(Origin.WHERE.length);
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            early();
        p(Origin.WHERE[0].getStackTrace()[1].getMethodName());
    }
}
