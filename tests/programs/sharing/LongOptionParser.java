// Conditional arguments flow through an option parser whose one method is so long that a lifted copy would pass 64 kB.
// runs: 1
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class LongOptionParser {
    @Conditional
    static boolean CACHE = Boolean.getBoolean("CACHE");
    @Conditional
    static boolean AUDIT = Boolean.getBoolean("AUDIT");
    @Conditional
    static boolean MANY_THREADS = Boolean.getBoolean("MANY_THREADS");
    @Conditional
    static boolean PATIENT = Boolean.getBoolean("PATIENT");
    @Conditional
    static boolean UNLIMITED = Boolean.getBoolean("UNLIMITED");
    @Conditional
    static boolean NAMED = Boolean.getBoolean("NAMED");
    @Conditional
    static boolean TOO_MANY_RETRIES = Boolean.getBoolean("TOO_MANY_RETRIES");
    @Conditional
    static boolean MISSPELT = Boolean.getBoolean("MISSPELT");

    static final Map<String, Boolean> switches = new TreeMap<>();
    static final Map<String, Integer> numbers = new TreeMap<>();
    static final Map<String, String> texts = new TreeMap<>();
    static final List<String> warnings = new ArrayList<>();

    static int parse(String value) {
        return Integer.parseInt(value.trim());
    }

    static int within(String name, String value, int least, int most) {
        int number = parse(value);
        if (number < least || number > most)
            warnings.add(name + " must be from " + least + " to " + most);
        return Math.max(least, Math.min(most, number));
    }

    static void read(List<String> arguments) {
        for (String argument : arguments) {
            int equals = argument.indexOf('=');
            String name = equals < 0 ? argument : argument.substring(0, equals);
            String value = equals < 0 ? "" : argument.substring(equals + 1);
            switch (name) {
                case "--access" -> switches.put("access", true);
                case "--no-access" -> switches.put("access", false);
                case "--access-verbose" -> switches.put("access.verbose", value.isEmpty() || value.equals("yes"));
                case "--access-name" -> texts.put("access.name", value.isEmpty() ? "access" : value.trim());
                case "--access-folder" -> texts.put("access.folder", value.endsWith("/") ? value : value + "/");
                case "--access-threads" -> numbers.put("access.threads", within(name, value, 1, 8));
                case "--access-retries" -> numbers.put("access.retries", within(name, value, 0, 5));
                case "--access-timeout" -> numbers.put("access.timeout", within(name, value, 1, 300) * 1_000);
                case "--access-buffer" -> numbers.put("access.buffer", within(name, value, 4, 256) * 1_024);
                case "--access-limit" -> numbers.put("access.limit", value.equals("none") ? -1 : parse(value));

                case "--admin" -> switches.put("admin", true);
                case "--no-admin" -> switches.put("admin", false);
                case "--admin-verbose" -> switches.put("admin.verbose", value.isEmpty() || value.equals("yes"));
                case "--admin-name" -> texts.put("admin.name", value.isEmpty() ? "admin" : value.trim());
                case "--admin-folder" -> texts.put("admin.folder", value.endsWith("/") ? value : value + "/");
                case "--admin-threads" -> numbers.put("admin.threads", within(name, value, 1, 16));
                case "--admin-retries" -> numbers.put("admin.retries", within(name, value, 0, 10));
                case "--admin-timeout" -> numbers.put("admin.timeout", within(name, value, 1, 600) * 1_000);
                case "--admin-buffer" -> numbers.put("admin.buffer", within(name, value, 4, 512) * 1_024);
                case "--admin-limit" -> numbers.put("admin.limit", value.equals("none") ? -1 : parse(value));

                case "--archive" -> switches.put("archive", true);
                case "--no-archive" -> switches.put("archive", false);
                case "--archive-verbose" -> switches.put("archive.verbose", value.isEmpty() || value.equals("yes"));
                case "--archive-name" -> texts.put("archive.name", value.isEmpty() ? "archive" : value.trim());
                case "--archive-folder" -> texts.put("archive.folder", value.endsWith("/") ? value : value + "/");
                case "--archive-threads" -> numbers.put("archive.threads", within(name, value, 1, 32));
                case "--archive-retries" -> numbers.put("archive.retries", within(name, value, 0, 15));
                case "--archive-timeout" -> numbers.put("archive.timeout", within(name, value, 1, 900) * 1_000);
                case "--archive-buffer" -> numbers.put("archive.buffer", within(name, value, 4, 1024) * 1_024);
                case "--archive-limit" -> numbers.put("archive.limit", value.equals("none") ? -1 : parse(value));

                case "--audit" -> switches.put("audit", true);
                case "--no-audit" -> switches.put("audit", false);
                case "--audit-verbose" -> switches.put("audit.verbose", value.isEmpty() || value.equals("yes"));
                case "--audit-name" -> texts.put("audit.name", value.isEmpty() ? "audit" : value.trim());
                case "--audit-folder" -> texts.put("audit.folder", value.endsWith("/") ? value : value + "/");
                case "--audit-threads" -> numbers.put("audit.threads", within(name, value, 1, 64));
                case "--audit-retries" -> numbers.put("audit.retries", within(name, value, 0, 5));
                case "--audit-timeout" -> numbers.put("audit.timeout", within(name, value, 1, 1200) * 1_000);
                case "--audit-buffer" -> numbers.put("audit.buffer", within(name, value, 4, 256) * 1_024);
                case "--audit-limit" -> numbers.put("audit.limit", value.equals("none") ? -1 : parse(value));

                case "--backup" -> switches.put("backup", true);
                case "--no-backup" -> switches.put("backup", false);
                case "--backup-verbose" -> switches.put("backup.verbose", value.isEmpty() || value.equals("yes"));
                case "--backup-name" -> texts.put("backup.name", value.isEmpty() ? "backup" : value.trim());
                case "--backup-folder" -> texts.put("backup.folder", value.endsWith("/") ? value : value + "/");
                case "--backup-threads" -> numbers.put("backup.threads", within(name, value, 1, 8));
                case "--backup-retries" -> numbers.put("backup.retries", within(name, value, 0, 10));
                case "--backup-timeout" -> numbers.put("backup.timeout", within(name, value, 1, 300) * 1_000);
                case "--backup-buffer" -> numbers.put("backup.buffer", within(name, value, 4, 512) * 1_024);
                case "--backup-limit" -> numbers.put("backup.limit", value.equals("none") ? -1 : parse(value));

                case "--cache" -> switches.put("cache", true);
                case "--no-cache" -> switches.put("cache", false);
                case "--cache-verbose" -> switches.put("cache.verbose", value.isEmpty() || value.equals("yes"));
                case "--cache-name" -> texts.put("cache.name", value.isEmpty() ? "cache" : value.trim());
                case "--cache-folder" -> texts.put("cache.folder", value.endsWith("/") ? value : value + "/");
                case "--cache-threads" -> numbers.put("cache.threads", within(name, value, 1, 16));
                case "--cache-retries" -> numbers.put("cache.retries", within(name, value, 0, 15));
                case "--cache-timeout" -> numbers.put("cache.timeout", within(name, value, 1, 600) * 1_000);
                case "--cache-buffer" -> numbers.put("cache.buffer", within(name, value, 4, 1024) * 1_024);
                case "--cache-limit" -> numbers.put("cache.limit", value.equals("none") ? -1 : parse(value));

                case "--cluster" -> switches.put("cluster", true);
                case "--no-cluster" -> switches.put("cluster", false);
                case "--cluster-verbose" -> switches.put("cluster.verbose", value.isEmpty() || value.equals("yes"));
                case "--cluster-name" -> texts.put("cluster.name", value.isEmpty() ? "cluster" : value.trim());
                case "--cluster-folder" -> texts.put("cluster.folder", value.endsWith("/") ? value : value + "/");
                case "--cluster-threads" -> numbers.put("cluster.threads", within(name, value, 1, 32));
                case "--cluster-retries" -> numbers.put("cluster.retries", within(name, value, 0, 5));
                case "--cluster-timeout" -> numbers.put("cluster.timeout", within(name, value, 1, 900) * 1_000);
                case "--cluster-buffer" -> numbers.put("cluster.buffer", within(name, value, 4, 256) * 1_024);
                case "--cluster-limit" -> numbers.put("cluster.limit", value.equals("none") ? -1 : parse(value));

                case "--compress" -> switches.put("compress", true);
                case "--no-compress" -> switches.put("compress", false);
                case "--compress-verbose" -> switches.put("compress.verbose", value.isEmpty() || value.equals("yes"));
                case "--compress-name" -> texts.put("compress.name", value.isEmpty() ? "compress" : value.trim());
                case "--compress-folder" -> texts.put("compress.folder", value.endsWith("/") ? value : value + "/");
                case "--compress-threads" -> numbers.put("compress.threads", within(name, value, 1, 64));
                case "--compress-retries" -> numbers.put("compress.retries", within(name, value, 0, 10));
                case "--compress-timeout" -> numbers.put("compress.timeout", within(name, value, 1, 1200) * 1_000);
                case "--compress-buffer" -> numbers.put("compress.buffer", within(name, value, 4, 512) * 1_024);
                case "--compress-limit" -> numbers.put("compress.limit", value.equals("none") ? -1 : parse(value));

                case "--cookie" -> switches.put("cookie", true);
                case "--no-cookie" -> switches.put("cookie", false);
                case "--cookie-verbose" -> switches.put("cookie.verbose", value.isEmpty() || value.equals("yes"));
                case "--cookie-name" -> texts.put("cookie.name", value.isEmpty() ? "cookie" : value.trim());
                case "--cookie-folder" -> texts.put("cookie.folder", value.endsWith("/") ? value : value + "/");
                case "--cookie-threads" -> numbers.put("cookie.threads", within(name, value, 1, 8));
                case "--cookie-retries" -> numbers.put("cookie.retries", within(name, value, 0, 15));
                case "--cookie-timeout" -> numbers.put("cookie.timeout", within(name, value, 1, 300) * 1_000);
                case "--cookie-buffer" -> numbers.put("cookie.buffer", within(name, value, 4, 1024) * 1_024);
                case "--cookie-limit" -> numbers.put("cookie.limit", value.equals("none") ? -1 : parse(value));

                case "--export" -> switches.put("export", true);
                case "--no-export" -> switches.put("export", false);
                case "--export-verbose" -> switches.put("export.verbose", value.isEmpty() || value.equals("yes"));
                case "--export-name" -> texts.put("export.name", value.isEmpty() ? "export" : value.trim());
                case "--export-folder" -> texts.put("export.folder", value.endsWith("/") ? value : value + "/");
                case "--export-threads" -> numbers.put("export.threads", within(name, value, 1, 16));
                case "--export-retries" -> numbers.put("export.retries", within(name, value, 0, 5));
                case "--export-timeout" -> numbers.put("export.timeout", within(name, value, 1, 600) * 1_000);
                case "--export-buffer" -> numbers.put("export.buffer", within(name, value, 4, 256) * 1_024);
                case "--export-limit" -> numbers.put("export.limit", value.equals("none") ? -1 : parse(value));

                case "--gateway" -> switches.put("gateway", true);
                case "--no-gateway" -> switches.put("gateway", false);
                case "--gateway-verbose" -> switches.put("gateway.verbose", value.isEmpty() || value.equals("yes"));
                case "--gateway-name" -> texts.put("gateway.name", value.isEmpty() ? "gateway" : value.trim());
                case "--gateway-folder" -> texts.put("gateway.folder", value.endsWith("/") ? value : value + "/");
                case "--gateway-threads" -> numbers.put("gateway.threads", within(name, value, 1, 32));
                case "--gateway-retries" -> numbers.put("gateway.retries", within(name, value, 0, 10));
                case "--gateway-timeout" -> numbers.put("gateway.timeout", within(name, value, 1, 900) * 1_000);
                case "--gateway-buffer" -> numbers.put("gateway.buffer", within(name, value, 4, 512) * 1_024);
                case "--gateway-limit" -> numbers.put("gateway.limit", value.equals("none") ? -1 : parse(value));

                case "--health" -> switches.put("health", true);
                case "--no-health" -> switches.put("health", false);
                case "--health-verbose" -> switches.put("health.verbose", value.isEmpty() || value.equals("yes"));
                case "--health-name" -> texts.put("health.name", value.isEmpty() ? "health" : value.trim());
                case "--health-folder" -> texts.put("health.folder", value.endsWith("/") ? value : value + "/");
                case "--health-threads" -> numbers.put("health.threads", within(name, value, 1, 64));
                case "--health-retries" -> numbers.put("health.retries", within(name, value, 0, 15));
                case "--health-timeout" -> numbers.put("health.timeout", within(name, value, 1, 1200) * 1_000);
                case "--health-buffer" -> numbers.put("health.buffer", within(name, value, 4, 1024) * 1_024);
                case "--health-limit" -> numbers.put("health.limit", value.equals("none") ? -1 : parse(value));

                case "--index" -> switches.put("index", true);
                case "--no-index" -> switches.put("index", false);
                case "--index-verbose" -> switches.put("index.verbose", value.isEmpty() || value.equals("yes"));
                case "--index-name" -> texts.put("index.name", value.isEmpty() ? "index" : value.trim());
                case "--index-folder" -> texts.put("index.folder", value.endsWith("/") ? value : value + "/");
                case "--index-threads" -> numbers.put("index.threads", within(name, value, 1, 8));
                case "--index-retries" -> numbers.put("index.retries", within(name, value, 0, 5));
                case "--index-timeout" -> numbers.put("index.timeout", within(name, value, 1, 300) * 1_000);
                case "--index-buffer" -> numbers.put("index.buffer", within(name, value, 4, 256) * 1_024);
                case "--index-limit" -> numbers.put("index.limit", value.equals("none") ? -1 : parse(value));

                case "--journal" -> switches.put("journal", true);
                case "--no-journal" -> switches.put("journal", false);
                case "--journal-verbose" -> switches.put("journal.verbose", value.isEmpty() || value.equals("yes"));
                case "--journal-name" -> texts.put("journal.name", value.isEmpty() ? "journal" : value.trim());
                case "--journal-folder" -> texts.put("journal.folder", value.endsWith("/") ? value : value + "/");
                case "--journal-threads" -> numbers.put("journal.threads", within(name, value, 1, 16));
                case "--journal-retries" -> numbers.put("journal.retries", within(name, value, 0, 10));
                case "--journal-timeout" -> numbers.put("journal.timeout", within(name, value, 1, 600) * 1_000);
                case "--journal-buffer" -> numbers.put("journal.buffer", within(name, value, 4, 512) * 1_024);
                case "--journal-limit" -> numbers.put("journal.limit", value.equals("none") ? -1 : parse(value));

                case "--mail" -> switches.put("mail", true);
                case "--no-mail" -> switches.put("mail", false);
                case "--mail-verbose" -> switches.put("mail.verbose", value.isEmpty() || value.equals("yes"));
                case "--mail-name" -> texts.put("mail.name", value.isEmpty() ? "mail" : value.trim());
                case "--mail-folder" -> texts.put("mail.folder", value.endsWith("/") ? value : value + "/");
                case "--mail-threads" -> numbers.put("mail.threads", within(name, value, 1, 32));
                case "--mail-retries" -> numbers.put("mail.retries", within(name, value, 0, 15));
                case "--mail-timeout" -> numbers.put("mail.timeout", within(name, value, 1, 900) * 1_000);
                case "--mail-buffer" -> numbers.put("mail.buffer", within(name, value, 4, 1024) * 1_024);
                case "--mail-limit" -> numbers.put("mail.limit", value.equals("none") ? -1 : parse(value));

                case "--metrics" -> switches.put("metrics", true);
                case "--no-metrics" -> switches.put("metrics", false);
                case "--metrics-verbose" -> switches.put("metrics.verbose", value.isEmpty() || value.equals("yes"));
                case "--metrics-name" -> texts.put("metrics.name", value.isEmpty() ? "metrics" : value.trim());
                case "--metrics-folder" -> texts.put("metrics.folder", value.endsWith("/") ? value : value + "/");
                case "--metrics-threads" -> numbers.put("metrics.threads", within(name, value, 1, 64));
                case "--metrics-retries" -> numbers.put("metrics.retries", within(name, value, 0, 5));
                case "--metrics-timeout" -> numbers.put("metrics.timeout", within(name, value, 1, 1200) * 1_000);
                case "--metrics-buffer" -> numbers.put("metrics.buffer", within(name, value, 4, 256) * 1_024);
                case "--metrics-limit" -> numbers.put("metrics.limit", value.equals("none") ? -1 : parse(value));

                case "--mirror" -> switches.put("mirror", true);
                case "--no-mirror" -> switches.put("mirror", false);
                case "--mirror-verbose" -> switches.put("mirror.verbose", value.isEmpty() || value.equals("yes"));
                case "--mirror-name" -> texts.put("mirror.name", value.isEmpty() ? "mirror" : value.trim());
                case "--mirror-folder" -> texts.put("mirror.folder", value.endsWith("/") ? value : value + "/");
                case "--mirror-threads" -> numbers.put("mirror.threads", within(name, value, 1, 8));
                case "--mirror-retries" -> numbers.put("mirror.retries", within(name, value, 0, 10));
                case "--mirror-timeout" -> numbers.put("mirror.timeout", within(name, value, 1, 300) * 1_000);
                case "--mirror-buffer" -> numbers.put("mirror.buffer", within(name, value, 4, 512) * 1_024);
                case "--mirror-limit" -> numbers.put("mirror.limit", value.equals("none") ? -1 : parse(value));

                case "--proxy" -> switches.put("proxy", true);
                case "--no-proxy" -> switches.put("proxy", false);
                case "--proxy-verbose" -> switches.put("proxy.verbose", value.isEmpty() || value.equals("yes"));
                case "--proxy-name" -> texts.put("proxy.name", value.isEmpty() ? "proxy" : value.trim());
                case "--proxy-folder" -> texts.put("proxy.folder", value.endsWith("/") ? value : value + "/");
                case "--proxy-threads" -> numbers.put("proxy.threads", within(name, value, 1, 16));
                case "--proxy-retries" -> numbers.put("proxy.retries", within(name, value, 0, 15));
                case "--proxy-timeout" -> numbers.put("proxy.timeout", within(name, value, 1, 600) * 1_000);
                case "--proxy-buffer" -> numbers.put("proxy.buffer", within(name, value, 4, 1024) * 1_024);
                case "--proxy-limit" -> numbers.put("proxy.limit", value.equals("none") ? -1 : parse(value));

                case "--queue" -> switches.put("queue", true);
                case "--no-queue" -> switches.put("queue", false);
                case "--queue-verbose" -> switches.put("queue.verbose", value.isEmpty() || value.equals("yes"));
                case "--queue-name" -> texts.put("queue.name", value.isEmpty() ? "queue" : value.trim());
                case "--queue-folder" -> texts.put("queue.folder", value.endsWith("/") ? value : value + "/");
                case "--queue-threads" -> numbers.put("queue.threads", within(name, value, 1, 32));
                case "--queue-retries" -> numbers.put("queue.retries", within(name, value, 0, 5));
                case "--queue-timeout" -> numbers.put("queue.timeout", within(name, value, 1, 900) * 1_000);
                case "--queue-buffer" -> numbers.put("queue.buffer", within(name, value, 4, 256) * 1_024);
                case "--queue-limit" -> numbers.put("queue.limit", value.equals("none") ? -1 : parse(value));

                case "--replica" -> switches.put("replica", true);
                case "--no-replica" -> switches.put("replica", false);
                case "--replica-verbose" -> switches.put("replica.verbose", value.isEmpty() || value.equals("yes"));
                case "--replica-name" -> texts.put("replica.name", value.isEmpty() ? "replica" : value.trim());
                case "--replica-folder" -> texts.put("replica.folder", value.endsWith("/") ? value : value + "/");
                case "--replica-threads" -> numbers.put("replica.threads", within(name, value, 1, 64));
                case "--replica-retries" -> numbers.put("replica.retries", within(name, value, 0, 10));
                case "--replica-timeout" -> numbers.put("replica.timeout", within(name, value, 1, 1200) * 1_000);
                case "--replica-buffer" -> numbers.put("replica.buffer", within(name, value, 4, 512) * 1_024);
                case "--replica-limit" -> numbers.put("replica.limit", value.equals("none") ? -1 : parse(value));

                case "--search" -> switches.put("search", true);
                case "--no-search" -> switches.put("search", false);
                case "--search-verbose" -> switches.put("search.verbose", value.isEmpty() || value.equals("yes"));
                case "--search-name" -> texts.put("search.name", value.isEmpty() ? "search" : value.trim());
                case "--search-folder" -> texts.put("search.folder", value.endsWith("/") ? value : value + "/");
                case "--search-threads" -> numbers.put("search.threads", within(name, value, 1, 8));
                case "--search-retries" -> numbers.put("search.retries", within(name, value, 0, 15));
                case "--search-timeout" -> numbers.put("search.timeout", within(name, value, 1, 300) * 1_000);
                case "--search-buffer" -> numbers.put("search.buffer", within(name, value, 4, 1024) * 1_024);
                case "--search-limit" -> numbers.put("search.limit", value.equals("none") ? -1 : parse(value));

                case "--socket" -> switches.put("socket", true);
                case "--no-socket" -> switches.put("socket", false);
                case "--socket-verbose" -> switches.put("socket.verbose", value.isEmpty() || value.equals("yes"));
                case "--socket-name" -> texts.put("socket.name", value.isEmpty() ? "socket" : value.trim());
                case "--socket-folder" -> texts.put("socket.folder", value.endsWith("/") ? value : value + "/");
                case "--socket-threads" -> numbers.put("socket.threads", within(name, value, 1, 16));
                case "--socket-retries" -> numbers.put("socket.retries", within(name, value, 0, 5));
                case "--socket-timeout" -> numbers.put("socket.timeout", within(name, value, 1, 600) * 1_000);
                case "--socket-buffer" -> numbers.put("socket.buffer", within(name, value, 4, 256) * 1_024);
                case "--socket-limit" -> numbers.put("socket.limit", value.equals("none") ? -1 : parse(value));

                case "--storage" -> switches.put("storage", true);
                case "--no-storage" -> switches.put("storage", false);
                case "--storage-verbose" -> switches.put("storage.verbose", value.isEmpty() || value.equals("yes"));
                case "--storage-name" -> texts.put("storage.name", value.isEmpty() ? "storage" : value.trim());
                case "--storage-folder" -> texts.put("storage.folder", value.endsWith("/") ? value : value + "/");
                case "--storage-threads" -> numbers.put("storage.threads", within(name, value, 1, 32));
                case "--storage-retries" -> numbers.put("storage.retries", within(name, value, 0, 10));
                case "--storage-timeout" -> numbers.put("storage.timeout", within(name, value, 1, 900) * 1_000);
                case "--storage-buffer" -> numbers.put("storage.buffer", within(name, value, 4, 512) * 1_024);
                case "--storage-limit" -> numbers.put("storage.limit", value.equals("none") ? -1 : parse(value));

                case "--upload" -> switches.put("upload", true);
                case "--no-upload" -> switches.put("upload", false);
                case "--upload-verbose" -> switches.put("upload.verbose", value.isEmpty() || value.equals("yes"));
                case "--upload-name" -> texts.put("upload.name", value.isEmpty() ? "upload" : value.trim());
                case "--upload-folder" -> texts.put("upload.folder", value.endsWith("/") ? value : value + "/");
                case "--upload-threads" -> numbers.put("upload.threads", within(name, value, 1, 64));
                case "--upload-retries" -> numbers.put("upload.retries", within(name, value, 0, 15));
                case "--upload-timeout" -> numbers.put("upload.timeout", within(name, value, 1, 1200) * 1_000);
                case "--upload-buffer" -> numbers.put("upload.buffer", within(name, value, 4, 1024) * 1_024);
                case "--upload-limit" -> numbers.put("upload.limit", value.equals("none") ? -1 : parse(value));
                default -> warnings.add("unknown option " + name);
            }
        }
    }

    public static void main(String[] args) {
        List<String> arguments = new ArrayList<>();
        arguments.add(CACHE ? "--cache" : "--no-cache");
        if (AUDIT)
            arguments.add("--audit-folder=logs");
        arguments.add("--index-threads=" + (MANY_THREADS ? 8 : 2));
        if (PATIENT)
            arguments.add("--gateway-timeout=240");
        arguments.add("--export-limit=" + (UNLIMITED ? "none" : "500"));
        if (NAMED)
            arguments.add("--cluster-name=north");
        arguments.add("--backup-retries=" + (TOO_MANY_RETRIES ? 99 : 3));
        arguments.add(MISSPELT ? "--health-verbos" : "--health-verbose");

        read(arguments);
        switches.forEach((key, on) -> System.out.println(key + (on ? " is on" : " is off")));
        numbers.forEach((key, number) -> System.out.println(key + " = " + number));
        texts.forEach((key, text) -> System.out.println(key + " = '" + text + "'"));
        for (String warning : warnings)
            System.out.println("warning: " + warning);
    }
}
