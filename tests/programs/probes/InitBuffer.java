import java.nio.ByteBuffer;

public class InitBuffer {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final ByteBuffer BYTES = ByteBuffer.allocate(1);
    static class Seen { static final int N = BYTES.get(0); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        BYTES.array()[0] = 4;
        p(Seen.N);
    }
}
