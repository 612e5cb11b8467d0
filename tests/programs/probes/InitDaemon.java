public class InitDaemon {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Thread T = new Thread();
    static class Seen { static final boolean DAEMON = T.isDaemon(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.DAEMON);
        T.setDaemon(true);
        p(Seen.DAEMON);
    }
}
