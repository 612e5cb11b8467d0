// A speculated initialiser read something that is not frozen.
public class InitReadsEnumState {
    @Conditional static boolean A = Boolean.getBoolean("A");

    enum Plugin {
        CACHE,
        MAIL;
        boolean enabled;
    }
    static class Active {
        static final int COUNT;
        static {
            int count = 0;
            for (Plugin each : Plugin.values())
                if (each.enabled)
                    count++;
            COUNT = count;
        }
    }

    public static void main(String[] args) throws Exception {
        Plugin.CACHE.enabled = true;
        if (A)
            System.out.println("early " + Active.COUNT);
        Plugin.MAIL.enabled = true;
        System.out.println("late " + Active.COUNT);
    }
}
