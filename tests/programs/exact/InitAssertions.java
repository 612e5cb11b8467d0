// A speculated initialiser read something that is not frozen.
public class InitAssertions {
    @Conditional static boolean A = Boolean.getBoolean("A");

    static class Checks {
        static boolean on() {
            boolean on = false;
            assert on = true;
            return on;
        }
    }

    public static void main(String[] args) throws Exception {
        if (A)
            System.out.println(Checks.on());
        InitAssertions.class.getClassLoader().setClassAssertionStatus("InitAssertions", true);
        System.out.println(Checks.on());
    }
}
