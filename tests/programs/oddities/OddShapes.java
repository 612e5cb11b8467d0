// Many parameters, odd characters, an interface with an initialiser, a lock inside finally, and a subclass of a
// collection that is made in lifted code.
// runs: 2
public class OddShapes {
    @Conditional static boolean ONE = Boolean.getBoolean("ONE");
    @Conditional static boolean TWO = Boolean.getBoolean("TWO");

    static int größe = 1;

    interface Limits {
        int MOST = announce();

        default int most() {
            return MOST;
        }
    }

    static class Registry extends java.util.Hashtable<String, Integer> {
        Registry(int first) {
            put("first", first);
        }
    }

    static int announce() {
        System.out.println("limits at " + größe);
        return größe * 10;
    }

    static long many(int a, long b, String c, double d, Object e, int[] f, float g, String h, char i, Object j) {
        return a + b + c.length() + (long) d + String.valueOf(e).length() + f[0] + (long) g + h.length() + i;
    }

    static int locked(Object lock) {
        try {
            synchronized (lock) {
                if (ONE) {
                    return größe++;
                }
            }
        } finally {
            synchronized (lock) {
                größe += TWO ? 2 : 3;
            }
        }
        return Thread.holdsLock(lock) ? -1 : größe;
    }

    public static void main(String[] args) {
        if (TWO) {
            System.out.println(new Limits() { }.most());
        }
        größe += ONE ? 1 : 2;
        System.out.println(Limits.MOST + " "
                + many(größe, 2, ONE ? "\0" : "\ud800x", 4, null, new int[] {6}, 7, "8", '9', 0));
        System.out.println(new Registry(größe).get("first"));
        String odd = (ONE ? "\ud83d" : "\0") + (TWO ? "\ude00" : "\uffff");
        System.out.println(odd.hashCode() + " " + odd.codePointCount(0, 2));
        System.out.println(odd);
        System.out.println(locked(new Object()));
    }
}
