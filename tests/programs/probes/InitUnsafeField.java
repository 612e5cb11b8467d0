import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

public class InitUnsafeField {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Box { volatile int n; }
    static final Box BOX = new Box();
    static final AtomicIntegerFieldUpdater<Box> U = AtomicIntegerFieldUpdater.newUpdater(Box.class, "n");
    static class Seen { static final int N = U.get(BOX); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        BOX.n++;
        p(Seen.N);
    }
}
