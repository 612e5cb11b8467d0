// An option says whether an exception has a stack trace.

public class UnwritableTrace {
    @Conditional
    static boolean TRACE = Boolean.getBoolean("TRACE");
    @Conditional
    static boolean REFILL = Boolean.getBoolean("REFILL");

    public static void main(String[] args) {
        Throwable failure = new Throwable("failed", null, true, TRACE) {};
        System.out.println(failure.getStackTrace().length);
        if (REFILL)
            failure.fillInStackTrace();
        System.out.println(failure.getStackTrace().length);
    }
}
