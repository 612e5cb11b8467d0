package vlift.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The entries that vmaven reads; pipelines/lib/plan.bash describes them. */
final class Plan {
    private final StringBuilder entries = new StringBuilder();

    void add(String key, Object value) {
        entries.append(key).append('=').append(value).append('\0');
    }

    void write(Path file) throws IOException {
        Files.writeString(file, entries);
    }
}
