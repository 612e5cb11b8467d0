import java.io.PrintWriter;
import java.io.StringWriter;

public class SqlLog {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        StringWriter w = new StringWriter();
        java.sql.DriverManager.setLogWriter(new PrintWriter(w));
        if (A)
            new java.sql.SQLException("x");
        p(w.toString().isEmpty());
    }
}
