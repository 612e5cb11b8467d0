// Optional features ask ServiceLoader and list the system properties, which only reads; conditional work follows.
// runs: 2
import java.nio.file.spi.FileSystemProvider;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.TreeMap;

public class OptionalLookups {
    @Conditional
    static boolean THEMED = Boolean.getBoolean("THEMED");
    @Conditional
    static boolean OVERRIDES = Boolean.getBoolean("OVERRIDES");
    @Conditional
    static boolean ARCHIVES = Boolean.getBoolean("ARCHIVES");
    @Conditional
    static boolean NUMBERED = Boolean.getBoolean("NUMBERED");
    @Conditional
    static boolean WIDE = Boolean.getBoolean("WIDE");
    @Conditional
    static boolean KILOBYTES = Boolean.getBoolean("KILOBYTES");
    @Conditional
    static boolean HIDDEN_FILES = Boolean.getBoolean("HIDDEN_FILES");
    @Conditional
    static boolean TOTAL = Boolean.getBoolean("TOTAL");

    public interface Theme {
        String bullet();
    }

    record Entry(String name, int bytes) {
    }

    record Settings(int width, int unit, boolean numbered, boolean hiddenFiles) {
    }

    static final List<Entry> ENTRIES =
            List.of(new Entry(".profile", 807), new Entry("notes.txt", 12_400), new Entry("photos.zip", 5_120_000));

    static String themedBullet() {
        return ServiceLoader.load(Theme.class).findFirst().map(Theme::bullet).orElse("* ");
    }

    static Map<String, String> overrides() {
        Map<String, String> overrides = new TreeMap<>();
        Properties properties = System.getProperties();
        for (String name : properties.stringPropertyNames()) {
            if (name.startsWith("listing."))
                overrides.put(name, properties.getProperty(name));
        }
        return overrides;
    }

    static boolean canOpenArchives() {
        for (FileSystemProvider provider : ServiceLoader.load(FileSystemProvider.class)) {
            if (provider.getScheme().equals("jar"))
                return true;
        }
        return false;
    }

    public static void main(String[] args) {
        Settings settings = new Settings(WIDE ? 24 : 12, KILOBYTES ? 1_024 : 1, NUMBERED, HIDDEN_FILES);
        String bullet = THEMED ? themedBullet() : "- ";
        if (OVERRIDES)
            System.out.println(overrides().size() + " settings overridden");
        boolean archives = ARCHIVES && canOpenArchives();

        int shown = 0;
        int total = 0;
        for (Entry entry : ENTRIES) {
            if (entry.name().startsWith(".") && !settings.hiddenFiles())
                continue;
            shown++;
            total += entry.bytes();
            String marker = settings.numbered() ? shown + ". " : bullet;
            String padding = " ".repeat(settings.width() - entry.name().length());
            System.out.println(marker + entry.name() + padding + entry.bytes() / settings.unit());
            if (archives && entry.name().endsWith(".zip"))
                System.out.println("    can be opened");
        }
        if (TOTAL)
            System.out.println(shown + " files, " + total / settings.unit());
    }
}
