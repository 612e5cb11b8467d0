package vlift.maven;

import java.util.List;

/** One of Surefire's patterns, such as "**&#47;*Test.java", "!%regex[.*Slow.*]" or "OrderTest#total+tax*". */
final class TestPattern {
    private static final String REGEX = "%regex[";

    final boolean isNegated;
    final List<String> methods;
    private final boolean isRegex;
    private final String classes;

    TestPattern(String text) {
        isNegated = text.startsWith("!");
        String pattern = isNegated ? text.substring(1).strip() : text;
        isRegex = pattern.startsWith(REGEX) && pattern.endsWith("]");
        if (isRegex) {
            pattern = pattern.substring(REGEX.length(), pattern.length() - 1);
        }
        String[] parts = pattern.split("#", 2);
        classes = parts[0];
        methods = parts.length == 1 ? List.of() : List.of(parts[1].split("\\+"));
    }

    /** Whether vtest's globs can say which methods it names. */
    boolean isUnderstood() {
        return !isRegex || methods.isEmpty();
    }

    /** A regular expression for a class file's whole path in its folder. */
    String fileRegex() {
        if (isRegex) {
            return classes.isEmpty() ? ".*" : classes;
        }
        String quoted = "\\Q" + path().replace("**/", "\0").replace("**", "\1") + ".class\\E";
        return "(.*/)?" + quoted.replace("*", "\\E[^/]*\\Q").replace("?", "\\E[^/]\\Q")
                .replace("\0", "\\E(.*/)?\\Q").replace("\1", "\\E.*\\Q");
    }

    /** vtest's globs for its methods, or else its classes. Their star, unlike Surefire's, crosses packages. */
    List<String> globs() {
        String name = isRegex ? "*" : path().replace("**/", "*").replace('/', '.');
        List<String> suffixes = methods.isEmpty() ? List.of("") : methods.stream().map("#"::concat).toList();
        return suffixes.stream().flatMap(suffix -> List.of(name + suffix, "*." + name + suffix).stream()).toList();
    }

    /** Has slashes, no extension, and none of the leading wildcard folder that every pattern implies. */
    private String path() {
        String path = classes.replace('\\', '/').replaceFirst("^(\\*\\*/)+", "");
        path = path.replaceFirst(path.contains("/") ? "\\.(java|class|\\*)$" : "\\.(java|class)$", "");
        if (path.matches("[^.]*[A-Z*][^.]*\\.\\*")) {
            path = path.substring(0, path.length() - 2); // "OrderTest.*" is a file, and "shop.*" a package
        }
        path = path.replace('.', '/');
        return path.isEmpty() || path.endsWith("/") ? path + "**" : path;
    }
}
