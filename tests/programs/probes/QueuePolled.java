import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;

public class QueuePolled {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        ReferenceQueue<Object> q = new ReferenceQueue<>();
        Reference<Object> r = new WeakReference<>("x", q);
        r.enqueue();
        if (A)
            p(q.poll() == r);
        p(q.poll() == null);
    }
}
