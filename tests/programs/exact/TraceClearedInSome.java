// A conditional stackTrace field is handed back without the lazy fill-in.
public class TraceClearedInSome {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        Exception problem = new Exception("failed");
        if (A)
            problem.setStackTrace(new StackTraceElement[0]);
        System.out.println(problem.getStackTrace().length);
    }
}
