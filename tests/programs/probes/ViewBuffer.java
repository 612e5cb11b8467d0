import java.nio.ByteBuffer;
import java.nio.IntBuffer;

public class ViewBuffer {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        ByteBuffer b = ByteBuffer.allocate(8);
        IntBuffer v = b.asIntBuffer();
        if (A)
            b.put(3, (byte) 1);
        p(v.get(0));
        if (B)
            v.put(1, 2);
        p(b.get(7));
    }
}
