public class InitReflectsField {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static int count;
    static class Seen {
        static int n;
        static {
            try {
                n = InitReflectsField.class.getDeclaredField("count").getInt(null);
            } catch (Exception e) {
            }
        }
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.n);
        count++;
        p(Seen.n);
    }
}
