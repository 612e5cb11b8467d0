import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;

public class PinnedLater {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        ByteArrayOutputStream b = new ByteArrayOutputStream();
        PrintWriter w = new PrintWriter(b);
        if (A)
            w.print("a");
        java.util.zip.GZIPOutputStream z = new java.util.zip.GZIPOutputStream(b);
        if (B)
            w.print("b");
        w.flush();
        z.finish();
        p(b.size());
    }
}
