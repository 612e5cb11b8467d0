package vlift.runtime.models;

import java.nio.Buffer;
import java.util.Set;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/**
 * Buffers on the heap. A call touches a few elements of what may be megabytes, so where it cannot be direct, lifted
 * code is much quicker than a look at all of them before and after.
 */
final class BufferModel implements Model {
    /** These look at all that remains anyway. */
    private static final Set<String> THOROUGH =
            Set.of("equals", "hashCode", "compareTo", "mismatch", "toString", "chars");

    private static boolean isFor(Target target, Object receiver) {
        return !target.isStatic && !target.name.equals("<init>") && Type.of(receiver.getClass()).isShareable
                && !THOROUGH.contains(target.name) && !Strand.isSpeculating();
    }

    @Override
    public Route route(Target target, Object buffer, Object operand) {
        if (!isFor(target, buffer) || !Run.canSplit()) {
            return Route.KIND;
        }
        boolean isDirect = isAtHand(buffer) && isAtHand(operand) && !(Strand.isPartial() && makesBuffer(target));
        return isDirect ? Route.DIRECT : Route.MODEL;
    }

    private static boolean makesBuffer(Target target) {
        return target.name.startsWith("as") || target.name.equals("slice") || target.name.equals("duplicate")
                || target.name.equals("subSequence");
    }

    /** Whether real code may read and change it, and all that it holds. */
    private static boolean isAtHand(Object object) {
        if (object == null || object instanceof String || object instanceof java.nio.ByteOrder) {
            return true;
        }
        Type type = Type.of(object.getClass());
        Records.Entry entry = Records.find(object);
        if (!Records.covers(entry) || entry != null && (!entry.isReal() || entry.isFrozen() || entry.isPinned())) {
            return false;
        }
        if (!(object instanceof Buffer) || !type.isShareable) {
            return type.isArray;
        }
        for (Slot slot : type.fields()) {
            if (slot.type == 'L' && !isAtHand(Memory.UNSAFE.getReference(object, slot.offset))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        boolean lifts = isFor(target, arguments.length == 0 ? null : arguments[0])
                && Barrier.kindOf(target, arguments[0]).canShare;
        return lifts ? Barrier.callLifted(target, arguments) : Barrier.callAs(target.rule.kind, target, arguments);
    }
}
