package vlift.runtime.models;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.charset.CharsetEncoder;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Numbers;
import vlift.runtime.values.Prim;

/**
 * A writer encodes a few characters into a buffer that is conditional. What the buffer holds already does not matter,
 * so they go to a new one first, rather than once into each of its variants.
 */
final class EncoderModel implements Model {
    private static final int MOST_CHARACTERS = 1024;
    /** For a mark of the byte order, or a shift. */
    private static final int SPARE_BYTES = 16;
    private static final Slot POSITION = Slot.named(Buffer.class, "position");
    private static final Slot LIMIT = Slot.named(Buffer.class, "limit");
    private static final Slot ARRAY = Slot.named(ByteBuffer.class, "hb");

    @Override
    public Route route(Target target, Object encoder, Object characters) {
        return Run.canSplit() && Strand.frame() != null && Strand.frame().isPlatform() ? Route.MODEL : Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        CharsetEncoder encoder = (CharsetEncoder) arguments[0];
        int room = Choice.here(arguments[1]) instanceof Buffer characters && characters.capacity() <= MOST_CHARACTERS
                ? (int) Math.ceil(encoder.maxBytesPerChar()) * characters.capacity() + SPARE_BYTES
                : 0;
        if (room == 0 || Type.of(encoder.getClass()).lifted || !(Choice.here(arguments[2]) instanceof ByteBuffer out)
                || !isConditionalWithRoom(out, room)) {
            return Barrier.callAs(Kind.CONFINED, target, arguments);
        }
        ByteBuffer fresh = Records.born(ByteBuffer.wrap(Records.born(new byte[room])));
        Object result =
                Barrier.callAs(Kind.CONFINED, target, new Object[] {encoder, arguments[1], fresh, arguments[3]});
        if (!Strand.isOver()) {
            Object count = Shadows.read(fresh, POSITION);
            Object position = Shadows.read(out, POSITION);
            Dispatch.invokeStatic(System.class, "arraycopy", "(Ljava/lang/Object;ILjava/lang/Object;II)V",
                    fresh.array(), Prim.ZERO, out.array(), position, count);
            Shadows.write(out, POSITION, Numbers.add(position, count));
        }
        return result;
    }

    private static boolean isConditionalWithRoom(ByteBuffer buffer, int room) {
        Records.Entry entry = Records.find(buffer);
        if (entry == null || !entry.hasShadows() || entry.isPinned() || Shadows.read(buffer, ARRAY) instanceof Choice
                || !buffer.hasArray() || buffer.arrayOffset() != 0
                || !(Choice.here(Shadows.read(buffer, LIMIT)) instanceof Prim limit)) {
            return false;
        }
        for (Object position : Choice.alternatives(Shadows.read(buffer, POSITION)).values) {
            if (Prim.asInt(limit) - Prim.asInt(position) < room) {
                return false;
            }
        }
        return true;
    }
}
