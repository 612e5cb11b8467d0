// A call that is shared changes state of the JDK or of the thread.
import java.text.DateFormat;
import java.text.NumberFormat;
import java.util.Date;
import java.util.Locale;

public class LocaleProvidersEarly {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        if (A)
            System.out.println(NumberFormat.getInstance(Locale.US).format(1));
        System.setProperty("java.locale.providers", "COMPAT");
        System.out.println(DateFormat.getDateInstance(DateFormat.FULL, Locale.ITALY).format(new Date(0))
                + DateFormat.getDateInstance(DateFormat.MEDIUM, Locale.UK).format(new Date(0)));
    }
}
