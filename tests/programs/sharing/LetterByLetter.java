// A writer gets one character at a time, so its buffer has a length for each configuration.
// runs: 1
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

public class LetterByLetter {
    @Conditional
    static boolean A = Boolean.getBoolean("A");
    @Conditional
    static boolean B = Boolean.getBoolean("B");
    @Conditional
    static boolean C = Boolean.getBoolean("C");
    @Conditional
    static boolean D = Boolean.getBoolean("D");
    @Conditional
    static boolean E = Boolean.getBoolean("E");

    static void spell(java.io.Writer out, String word) throws IOException {
        for (int i = 0; i < word.length(); i++)
            out.write(word.charAt(i));
    }

    public static void main(String[] args) throws IOException {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        for (java.io.Writer out : List.of(new java.io.OutputStreamWriter(System.out, "UTF-8"),
                     new java.io.OutputStreamWriter(System.out, "US-ASCII"),
                     new java.io.OutputStreamWriter(kept, "UTF-16"))) {
            for (int line = 0; line < 3; line++) {
                spell(out, A ? "caf\u00e9 " : "tea ");
                if (B)
                    spell(out, "\ud83d\ude00");
                spell(out, C ? "\ud83d" : "\u20ac");
                out.write(D ? "twice" : "", 0, D ? 2 + line : 0);
                spell(out, E ? "!\n" : "\n");
            }
            out.flush();
        }
        System.out.println(Arrays.toString(kept.toByteArray()));
    }
}
