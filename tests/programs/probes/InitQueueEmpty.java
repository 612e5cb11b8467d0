import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;

public class InitQueueEmpty {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final ReferenceQueue<Object> Q = new ReferenceQueue<>();
    static class Seen { static final boolean NONE = Q.poll() == null; }
    public static void main(String[] args) throws Throwable {
        Reference<Object> r = new WeakReference<>("x", Q);
        if (A)
            p(Seen.NONE);
        r.enqueue();
        p(Seen.NONE);
    }
}
