import java.util.concurrent.locks.ReentrantLock;

public class InitLocked {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final ReentrantLock LOCK = new ReentrantLock();
    static class Seen { static final boolean HELD = LOCK.isLocked(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.HELD);
        LOCK.lock();
        p(Seen.HELD);
    }
}
