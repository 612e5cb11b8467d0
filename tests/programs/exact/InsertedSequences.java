// A builder with conditional text takes in sequences of characters that are neither strings nor builders.
import java.nio.ByteBuffer;

public class InsertedSequences {
    @Conditional static boolean A, B, C;

    record Letters(int length) implements CharSequence {
        public char charAt(int index) {
            return (char) ((B ? 'a' : 'A') + index);
        }

        public CharSequence subSequence(int start, int end) {
            return toString().substring(start, end);
        }
    }

    public static void main(String[] args) {
        StringBuilder builder = new StringBuilder("[]");
        StringBuffer buffer = new StringBuffer("[]");
        if (A)
            builder.insert(1, new Letters(3));
        if (C)
            buffer.insert(1, ByteBuffer.wrap(new byte[] {0, 'x', 0, 'y'}).asCharBuffer());
        System.out.println(builder + " " + buffer);
    }
}
