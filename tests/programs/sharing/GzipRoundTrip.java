// Conditional text is compressed with GZIP and read back, all in memory: native code, but no effect outside the JVM.
// runs: 1
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

public class GzipRoundTrip {
    @Conditional
    static boolean HEADER = Boolean.getBoolean("HEADER");
    @Conditional
    static boolean TIMES = Boolean.getBoolean("TIMES");
    @Conditional
    static boolean LEVELS = Boolean.getBoolean("LEVELS");
    @Conditional
    static boolean DEBUG_LINES = Boolean.getBoolean("DEBUG_LINES");
    @Conditional
    static boolean CARRIAGE_RETURNS = Boolean.getBoolean("CARRIAGE_RETURNS");
    @Conditional
    static boolean SIZES = Boolean.getBoolean("SIZES");
    @Conditional
    static boolean VERIFY = Boolean.getBoolean("VERIFY");
    @Conditional
    static boolean ECHO = Boolean.getBoolean("ECHO");

    static String log() {
        String end = CARRIAGE_RETURNS ? "\r\n" : "\n";
        StringBuilder text = new StringBuilder();
        if (HEADER)
            text.append("pump station log").append(end);
        for (int minute = 10; minute < 18; minute++) {
            boolean debug = minute % 3 == 0;
            if (debug && !DEBUG_LINES)
                continue;
            if (TIMES)
                text.append("06:").append(minute).append(' ');
            if (LEVELS)
                text.append(debug ? "DEBUG " : "INFO ");
            text.append("pressure ").append(minute * 13 % 7 + 20).append(end);
        }
        return text.toString();
    }

    static byte[] compress(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    static String expand(byte[] packed) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    public static void main(String[] args) throws IOException {
        String original = log();
        byte[] packed = compress(original);
        String restored = expand(packed);
        System.out.println("restored " + restored.length() + " characters");
        if (SIZES)
            System.out.println("from " + packed.length + " bytes");
        if (VERIFY)
            System.out.println(restored.equals(original) ? "intact" : "damaged");
        if (ECHO)
            System.out.print(restored);
    }
}
