public class InitHoldsLock {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Object LOCK = new Object();
    static class Seen { static final boolean HELD = Thread.holdsLock(LOCK); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.HELD);
        synchronized (LOCK) {
            p(Seen.HELD);
        }
    }
}
