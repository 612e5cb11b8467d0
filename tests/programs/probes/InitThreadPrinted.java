public class InitThreadPrinted {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Seen { static final String TEXT = "" + Thread.currentThread(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.TEXT.contains("late"));
        Thread.currentThread().setName("late");
        p(Seen.TEXT.contains("late"));
    }
}
