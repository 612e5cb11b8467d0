public class InitProvider {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Own extends java.security.Provider {
        Own() {
            super("Own", "1", "");
        }
    }
    static class Seen {
        static String name;
        static {
            try {
                name = java.security.MessageDigest.getInstance("MD5").getProvider().toString();
            } catch (Exception e) {
                name = "none";
            }
        }
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.name);
        java.security.Security.removeProvider("SUN");
        p(Seen.name);
    }
}
