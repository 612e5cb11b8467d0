import java.nio.ByteBuffer;

public class DirectBuffer {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        ByteBuffer b = ByteBuffer.allocateDirect(4);
        if (A)
            b.put((byte) 1);
        p(b.position() + " " + b.get(0));
    }
}
