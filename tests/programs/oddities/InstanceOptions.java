// Options in instance fields and final fields, read before and after a thread ends the sharing.
public class InstanceOptions {
    @Conditional static final boolean FIXED = Boolean.getBoolean("FIXED");
    @Conditional static boolean LATE = Boolean.getBoolean("LATE");
    @Conditional static boolean UNREAD = Boolean.getBoolean("UNREAD");
    @Conditional final boolean OWN = Boolean.getBoolean("OWN");

    static final String LABEL = FIXED ? "fixed" : "loose";

    public static void main(String[] args) throws InterruptedException {
        InstanceOptions settings = new InstanceOptions();
        System.out.println(LABEL + " " + settings.OWN);
        if (FIXED) {
            Thread reader = new Thread(() -> System.out.println(LABEL + FIXED + LATE + new InstanceOptions().OWN));
            reader.start();
            reader.join();
        }
    }
}
