package vlift.runtime.models;

import java.nio.Buffer;
import java.util.Set;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.models.handles.DirectMemory;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Step;

/**
 * Buffers. A call touches a few elements of what may be megabytes, so where it cannot be direct, lifted
 * code is much quicker than a look at all of them before and after.
 */
final class BufferModel implements Model {
    /** These look at all that remains anyway. */
    private static final Set<String> THOROUGH =
            Set.of("equals", "hashCode", "compareTo", "mismatch", "toString", "chars");

    private static boolean isFor(Target target, Object receiver) {
        return !target.isStatic && !target.name.equals("<init>") && isKnown(receiver) && !THOROUGH.contains(target.name)
                && !Strand.isSpeculating();
    }

    private static boolean isKnown(Object buffer) {
        Records.Entry entry = Records.find(buffer);
        return (entry == null || !entry.isPinned())
                && (Type.of(buffer.getClass()).isShareable || buffer instanceof java.nio.MappedByteBuffer);
    }

    @Override
    public Route route(Target target, Object buffer, Object operand) {
        if (!isFor(target, buffer) || !Run.canSplit()) {
            return isMaker(target) ? Route.MODEL : Route.KIND;
        }
        boolean isDirect = isAtHand(buffer) && isAtHand(operand) && !(Strand.isPartial() && makesBuffer(target));
        return isDirect ? Route.DIRECT : Route.MODEL;
    }

    /** A direct buffer's constructors make its views, for its own lifted code. */
    private static boolean isMaker(Target target) {
        return target.rule.kind == Kind.UNKNOWN && (target.isStatic || target.name.equals("<init>"));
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
        if (!(object instanceof Buffer)) {
            return type.isArray;
        }
        if (!type.isShareable) {
            Object owner = DirectMemory.ownerOf(object);
            return owner != null && (owner == object || isAtHand(owner));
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
        if (isMaker(target)) {
            return target.isStatic ? allocate(target, arguments) : Barrier.callLifted(target, arguments);
        }
        Object buffer = arguments.length == 0 ? null : arguments[0];
        if (!isFor(target, buffer)) {
            return Barrier.callAs(target.rule.kind, target, arguments);
        }
        DirectMemory.noteUse(buffer);
        return Barrier.callLifted(target, arguments);
    }

    private static Object allocate(Target target, Object[] arguments) {
        Initialisation.demote();
        return new Step() {
            @Override
            public Object apply(Object[] capacity) {
                Object buffer = Invoker.invoke(target, capacity);
                if (buffer != null) {
                    DirectMemory.noteAllocated((java.nio.ByteBuffer) Records.born(buffer));
                }
                return buffer;
            }
        }.each(arguments);
    }
}
