// A speculated initialiser read something that is not frozen.
public class InitReadsEnumByName {
    @Conditional static boolean A = Boolean.getBoolean("A");

    enum Plugin {
        CACHE,
        MAIL;
        int weight = 1;
    }
    static class Active { static final int WEIGHT = Plugin.valueOf("MAIL").weight; }

    public static void main(String[] args) throws Exception {
        Plugin.CACHE.weight = 2;
        if (A)
            System.out.println("early " + Active.WEIGHT);
        Plugin.MAIL.weight = 5;
        System.out.println("late " + Active.WEIGHT);
    }
}
