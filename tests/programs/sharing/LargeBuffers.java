// Numbers go through a large buffer and its views, at positions that differ, and some calls overflow it.
// runs: 1
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.Arrays;

public class LargeBuffers {
    @Conditional
    static boolean HEADER = Boolean.getBoolean("HEADER");
    @Conditional
    static boolean WIDE = Boolean.getBoolean("WIDE");
    @Conditional
    static boolean LITTLE = Boolean.getBoolean("LITTLE");
    @Conditional
    static boolean TRAILER = Boolean.getBoolean("TRAILER");

    static ByteBuffer encode() {
        ByteBuffer out = ByteBuffer.allocate(1 << 22).order(LITTLE ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        if (HEADER)
            out.put((byte) -7).putChar('\uFFF0').putShort((short) -2);
        for (int i = 0; i < 300; i++) {
            if (WIDE) {
                out.putLong(i * -0x123456789L);
            } else {
                out.putInt(i * -77777).putFloat(i / -3f);
            }
        }
        if (TRAILER)
            out.put(ByteBuffer.wrap(new byte[] {1, 2, 3, 4, 5, 6, 7, 8})).putDouble(-0.5);
        return out.flip();
    }

    public static void main(String[] args) {
        ByteBuffer in = encode();
        if (HEADER)
            System.out.println(in.get() + " " + (int) in.getChar() + " " + in.getShort());
        long[] longs = new long[40];
        float[] floats = new float[20];
        short[] shorts = new short[30];
        in.asLongBuffer().get(longs);
        in.asFloatBuffer().get(floats);
        in.asShortBuffer().get(shorts).put(shorts, 3, 20);
        System.out.println(Arrays.toString(longs) + Arrays.toString(floats) + Arrays.toString(shorts));
        in.asDoubleBuffer().put(new double[] {1, -2, 3, -4, 5, -6, 7, -8});
        System.out.println(in.getLong(13) + " " + in.getDouble() + " " + in.getFloat(2) + " " + in.hashCode());
        ByteBuffer rest = in.position(in.limit() - 9).slice();
        try {
            rest.putInt(1).put(new byte[WIDE ? 5 : 6]);
        } catch (BufferOverflowException e) {
            System.out.println("full at " + rest.position());
        }
        System.out.println(in.compact() + " " + in.getInt(0));
        CharBuffer text =
                CharBuffer.allocate(5000).put(HEADER ? "head " : "").put(CharBuffer.wrap("body".toCharArray()));
        System.out.println(text.flip());
    }
}
