package vlift.runtime.barrier;

import java.io.ByteArrayInputStream;
import java.io.CharArrayReader;
import java.io.StringReader;
import java.lang.reflect.Array;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Prim;

/**
 * Reading from memory into a buffer that is conditional. What the buffer holds does not matter, so each variant reads
 * into a new one, rather than have its own state put into the real one first.
 */
final class Fills {
    private Fills() {
    }

    static boolean isOne(Target target, Object[] arguments) {
        boolean isFromMemory = target.owner == StringReader.class || target.owner == CharArrayReader.class
                || target.owner == ByteArrayInputStream.class;
        if (!isFromMemory || !target.name.equals("read") || arguments.length != 4 || arguments[1] == null) {
            return false;
        }
        Records.Entry entry = Records.find(arguments[1]);
        int from = Prim.asInt(arguments[2]);
        int count = Prim.asInt(arguments[3]);
        return entry != null && entry.hasShadows() && (from | count) >= 0
                && count <= Memory.length(arguments[1]) - from;
    }

    /** The footprint is the receiver's, closed and decided. */
    static Object call(Footprint footprint, Target target, Object[] arguments) {
        Object buffer = arguments[1];
        Object fresh = Array.newInstance(buffer.getClass().getComponentType(), Prim.asInt(arguments[3]));
        Object count = footprint.call(target, new Object[] {arguments[0], fresh, Prim.ZERO, arguments[3]});
        for (int i = 0; !Strand.isOver() && i < Prim.asInt(count); i++) {
            Snapshot.postpone(buffer, Prim.asInt(arguments[2]) + i, Memory.getElement(fresh, i));
        }
        return count;
    }
}
