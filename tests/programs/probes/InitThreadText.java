public class InitThreadText {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Owner { static final boolean SET = Thread.interrupted(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Owner.SET);
        Thread.currentThread().interrupt();
        p(Owner.SET);
    }
}
