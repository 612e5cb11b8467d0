import java.io.ByteArrayInputStream;

public class InitPinnedArray {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final byte[] BYTES = {1};
    static class Seen { static final int N = BYTES[0]; }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        new java.util.zip.CheckedInputStream(new ByteArrayInputStream(new byte[] {5}), new java.util.zip.CRC32())
                .read(BYTES);
        p(Seen.N);
    }
}
