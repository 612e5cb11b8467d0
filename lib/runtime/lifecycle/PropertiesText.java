package vlift.runtime.lifecycle;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes one value in a properties file, and keeps every other byte. */
final class PropertiesText {
    /** A comment, or an entry with its continuation lines: the key, the separator and the value. */
    private static final Pattern LINE = Pattern.compile("[ \\t\\f]*+(?:[#!][^\\r\\n]*+"
            + "|((?:[^\\\\=: \\t\\f\\r\\n]|\\\\(?:\\r\\n?|\\n)[ \\t\\f]*+|\\\\.)*+)([ \\t\\f]*+[=:]?[ \\t\\f]*+)"
            + "((?:[^\\\\\\r\\n]++|\\\\\\r\\n|\\\\.?)*+))(?:\\r\\n?|\\n|\\z)", Pattern.DOTALL);
    private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

    private PropertiesText() {
    }

    /** A key that the file lacks is added at its end. */
    static byte[] with(byte[] file, String key, String value) throws IOException {
        String text = new String(file, StandardCharsets.ISO_8859_1);
        StringBuilder changed = new StringBuilder();
        int copied = 0;
        for (Matcher line = LINE.matcher(text); line.find();) {
            if (line.group(1) != null && spells(line.group(1), key)) {
                changed.append(text, copied, line.start(3)).append(line.group(2).isEmpty() ? "=" : "");
                changed.append(escaped(value, ""));
                copied = line.end(3);
            }
        }
        changed.append(text, copied, text.length());
        if (copied == 0) {
            // The empty line ends an entry that the file's last backslash has left open.
            changed.append(text.isEmpty() || text.endsWith("\n") && !text.stripTrailing().endsWith("\\") ? "" : "\n\n");
            changed.append(escaped(key, " =:#!")).append('=').append(escaped(value, "")).append('\n');
        }
        return changed.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** In either of the two encodings that such files have. */
    private static boolean spells(String written, String key) throws IOException {
        byte[] bytes = written.replace(BYTE_ORDER_MARK, "").getBytes(StandardCharsets.ISO_8859_1);
        Properties parsed = new Properties();
        parsed.load(new StringReader(written + "=\n" + new String(bytes, StandardCharsets.UTF_8) + "="));
        return parsed.containsKey(key);
    }

    private static String escaped(String text, String special) {
        StringBuilder out = new StringBuilder();
        for (char c : text.toCharArray()) {
            if (c < ' ' || c > '~') {
                out.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
            } else {
                boolean escapes = c == '\\' || (out.length() == 0 ? special + " =:" : special).indexOf(c) >= 0;
                out.append(escapes ? "\\" : "").append(c);
            }
        }
        return out.toString();
    }
}
