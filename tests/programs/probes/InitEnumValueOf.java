public class InitEnumValueOf {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    enum Mode {
        ON;
        static {
            p("mode");
        }
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Mode.ON);
        p(Enum.valueOf(Mode.class, "ON"));
    }
}
