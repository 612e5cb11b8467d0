// A server copies its options into a settings object, then starts a worker. Only one setting is read afterwards.
// runs: 1

public class SettingsThenThread {
    @Conditional
    static boolean COPY_FILES = Boolean.getBoolean("COPY_FILES");
    @Conditional
    static boolean LOG_ADDRESS = Boolean.getBoolean("LOG_ADDRESS");
    @Conditional
    static boolean STRICT = Boolean.getBoolean("STRICT");
    @Conditional
    static boolean CLUSTERED = Boolean.getBoolean("CLUSTERED");

    static final class Settings { boolean copyFiles, logAddress, strict, clustered; }

    public static void main(String[] args) throws Exception {
        Settings settings = new Settings();
        settings.copyFiles = COPY_FILES;
        settings.logAddress = LOG_ADDRESS;
        settings.strict = STRICT;
        settings.clustered = CLUSTERED;
        Thread worker = new Thread(() -> System.out.println("served"));
        worker.start();
        worker.join();
        if (settings.logAddress)
            System.out.println("listening");
    }
}
