// A conditional stackTrace field is handed back without the lazy fill-in.
public class TraceTrimmedInSome {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        Exception problem = new Exception("failed");
        if (A)
            problem.setStackTrace(new StackTraceElement[] {new StackTraceElement("Remote", "call", null, -1)});
        System.out.println(problem.getStackTrace()[0].getMethodName());
    }
}
