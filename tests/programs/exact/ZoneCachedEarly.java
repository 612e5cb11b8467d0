// A call that is shared changes state of the JDK or of the thread.
import java.util.Date;
import java.util.TimeZone;

public class ZoneCachedEarly {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        if (A)
            System.out.println(new Date(0));
        System.setProperty("user.timezone", "Asia/Tokyo");
        System.out.println(TimeZone.getDefault().getID());
    }
}
