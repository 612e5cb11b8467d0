public class InitReflectsOut {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Log {
        static Object to;
        static {
            try {
                to = System.class.getField("err").get(null);
            } catch (Exception e) {
            }
        }
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Log.to == System.out);
        System.setErr(System.out);
        p(Log.to == System.out);
    }
}
