import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Templates of Java code. A line {@code [name]} opens a section, and each row of that is a key and a template, which
 * goes on in indented lines. A key such as {@code do:21} counts from that release of Java on.
 */
final class Table {
    private static final Pattern WORD = Pattern.compile("#([a-z]+)");

    private final Map<String, Map<String, List<String>>> sections = new LinkedHashMap<>();

    Table(Path file) throws IOException {
        Map<String, List<String>> section = null;
        for (String row : Files.readString(file).replaceAll("(?m)^#.*\n", "").replaceAll("\n +", " ").split("\n+")) {
            if (row.startsWith("[")) {
                section = new LinkedHashMap<>();
                sections.put(row.substring(1, row.length() - 1), section);
            } else if (!row.isEmpty()) {
                String[] words = row.split(" +", 2);
                String[] key = words[0].split(":");
                if (key.length == 1 || Runtime.version().feature() >= Integer.parseInt(key[1])) {
                    section.computeIfAbsent(key[0], each -> new ArrayList<>()).add(words[1]);
                }
            }
        }
    }

    /** Replaces each {@code #word} by its meaning. */
    static String fill(String template, UnaryOperator<String> meaning) {
        return WORD.matcher(template).replaceAll(word -> Matcher.quoteReplacement(meaning.apply(word.group(1))));
    }

    List<String> sectionsWith(String key) {
        return sections.keySet().stream().filter(name -> !rows(name, key).isEmpty()).toList();
    }

    List<String> rows(String section, String key) {
        return sections.get(section).getOrDefault(key, List.of());
    }
}
