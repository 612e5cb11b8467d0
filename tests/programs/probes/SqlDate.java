import java.util.Date;

public class SqlDate {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        java.sql.Timestamp t = new java.sql.Timestamp(0);
        Date d = new Date(5);
        if (A)
            d.setTime(0);
        p(d.equals(t));
    }
}
