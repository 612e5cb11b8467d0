import java.util.concurrent.atomic.AtomicInteger;

public class InitBuilder {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final StringBuilder LOG = new StringBuilder();
    static final AtomicInteger N = new AtomicInteger();
    static class Seen { static final String TEXT = LOG + "" + N; }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.TEXT);
        LOG.append("x");
        N.incrementAndGet();
        p(Seen.TEXT);
    }
}
