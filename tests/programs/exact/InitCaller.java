// A speculated initialiser read something that is not frozen.
public class InitCaller {
    @Conditional static boolean A = Boolean.getBoolean("A");

    static class Log { static final String FIRST_USER = new Throwable().getStackTrace()[1].getMethodName(); }
    static void early() {
        System.out.println(Log.FIRST_USER);
    }

    public static void main(String[] args) throws Exception {
        if (A)
            early();
        System.out.println(Log.FIRST_USER);
    }
}
