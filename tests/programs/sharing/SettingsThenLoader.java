// A server copies its options into a settings object, then makes a class loader that never sees it.
// runs: 1
import java.net.URL;
import java.net.URLClassLoader;

public class SettingsThenLoader {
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
        try (URLClassLoader loader = new URLClassLoader(new URL[0], SettingsThenLoader.class.getClassLoader())) {
            System.out.println(loader.loadClass("java.util.BitSet").getName());
        }
        if (settings.logAddress)
            System.out.println("listening");
    }
}
