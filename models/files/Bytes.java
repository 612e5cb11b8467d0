package vlift.runtime.models.files;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;

/** The part of an array, or of a heap buffer, that a read fills or a write takes. */
final class Bytes {
    /** What has alternatives in the running context, and must be split on first; null if nothing has. */
    Choice undecided;
    int count;

    private byte[] array;
    private int from;
    private ByteBuffer buffer;
    private int bufferPosition;

    private Bytes() {
    }

    /** From the operands after the receiver. Null if the real method would throw, or the buffer is direct. */
    static Bytes of(Object[] operands, boolean fills) {
        Bytes bytes = new Bytes();
        if (operands[1] instanceof ByteBuffer buffer) {
            return buffer.isDirect() || fills && buffer.isReadOnly() ? null : bytes.within(buffer);
        }
        if (!(operands[1] instanceof byte[] array)) {
            return null;
        }
        bytes.array = array;
        bytes.from = operands.length > 2 ? Prim.asInt(operands[2]) : 0;
        bytes.count = operands.length > 2 ? Prim.asInt(operands[3]) : array.length;
        return (bytes.from | bytes.count) >= 0 && bytes.count <= array.length - bytes.from ? bytes : null;
    }

    private Bytes within(ByteBuffer given) {
        buffer = given;
        array = (byte[]) Memory.field(given, ByteBuffer.class, "hb");
        bufferPosition = number(Buffer.class, "position");
        from = number(ByteBuffer.class, "offset") + bufferPosition;
        count = number(Buffer.class, "limit") - bufferPosition;
        return this;
    }

    private int number(Class<?> owner, String field) {
        return decided(Shadows.read(buffer, Slot.named(owner, field)));
    }

    private int decided(Object value) {
        Object here = Choice.here(value);
        if (here instanceof Choice choice) {
            undecided = choice;
            return 0;
        }
        return Prim.asInt(here);
    }

    /** A copy, unless this sets {@link #undecided}. */
    byte[] take() {
        byte[] data = new byte[count];
        Records.Entry entry = Records.find(array);
        if (entry == null || entry.isReal()) {
            System.arraycopy(array, from, data, 0, count);
            return data;
        }
        for (int i = 0; i < count && undecided == null; i++) {
            data[i] = (byte) decided(Shadows.readElement(array, from + i));
        }
        Run.budget().charge(count / 4);
        return data;
    }

    void fill(byte[] data, int length) {
        Records.Entry entry = Records.find(array);
        if (Records.covers(entry) && (entry == null || entry.isReal() && !entry.isFrozen())) {
            System.arraycopy(data, 0, array, from, length);
        } else {
            for (int i = 0; i < length && !Strand.isOver(); i++) {
                Shadows.writeElement(array, from + i, Prim.of(data[i]));
            }
        }
        advance(length);
    }

    void advance(int length) {
        if (buffer != null && !Strand.isOver()) {
            Shadows.write(buffer, Slot.named(Buffer.class, "position"), Prim.of(bufferPosition + length));
        }
    }
}
