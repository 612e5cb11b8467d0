// Direct buffers and their views hold different bytes at different positions.
// runs: 1
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

public class DirectBuffers {
    @Conditional
    static boolean HEADER = Boolean.getBoolean("HEADER");
    @Conditional
    static boolean WIDE = Boolean.getBoolean("WIDE");
    @Conditional
    static boolean LITTLE = Boolean.getBoolean("LITTLE");

    public static void main(String[] args) {
        ByteBuffer buffer = ByteBuffer.allocateDirect(32);
        ByteBuffer view = buffer.asReadOnlyBuffer();
        if (LITTLE)
            buffer.order(ByteOrder.LITTLE_ENDIAN);
        if (HEADER)
            buffer.put("header: ".getBytes());
        ByteBuffer rest = buffer.slice();
        if (WIDE)
            buffer.putLong(258);
        else
            buffer.putShort((short) 258);
        byte[] bytes = new byte[buffer.position()];
        view.get(bytes);
        System.out.println(Arrays.toString(bytes) + " " + rest.get(1) + " " + rest.isDirect());
    }
}
