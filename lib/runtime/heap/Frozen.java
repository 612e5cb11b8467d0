package vlift.runtime.heap;

import java.lang.annotation.Annotation;
import java.lang.ref.Reference;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Set;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Speculation;
import vlift.runtime.state.Strand;

/**
 * What a static initialiser read while it ran on speculation. Configurations that would have run it later would have
 * seen any change to that, so a write to it drops them. Guards tell which fields of the program it reads; an array or
 * an object of the JDK counts as read, with all its parts, once it has come by it.
 */
final class Frozen {
    private static final int MOST_OBJECTS = 5_000;

    private Frozen() {
    }

    /** The running speculation reads the object's fields with this key. False if it cannot go on. */
    static boolean noteRead(Object object, int key) {
        Speculation speculation = Strand.speculation();
        if (Records.isOwn(object) || !speculation.noteField(object, key)) {
            return true;
        }
        boolean holds = true;
        for (Slot slot : Type.of(object.getClass()).fields()) {
            if (slot.key == key && slot.type == 'L') {
                holds &= collect(Memory.get(object, slot.offset, 'L'));
            }
        }
        return holds;
    }

    /** The running speculation has come by this object. False if a part is conditional, or they are too many. */
    static boolean collect(Object root) {
        Speculation speculation = Strand.speculation();
        ArrayDeque<Object> queue = new ArrayDeque<>();
        offer(root, speculation.seen, queue, false);
        for (int count = 0; !queue.isEmpty(); count++) {
            Object object = queue.poll();
            Records.Entry entry = Records.find(object);
            boolean changesUnseen =
                    entry != null && entry.pinned && (object instanceof Reference || object.getClass().isArray());
            if (entry != null && !entry.isReal() || changesUnseen || count > MOST_OBJECTS || eludes(object)) {
                return false;
            }
            if (offerParts(object, speculation.seen, queue, false)
                    && (entry == null || entry.birth.now() != Strand.context())) {
                speculation.read.add(object);
            }
        }
        return true;
    }

    /** Whether an exception is within reach, through the program's objects too. */
    static boolean reachesException(Object root, Set<Object> seen) {
        ArrayDeque<Object> queue = new ArrayDeque<>();
        offer(root, seen, queue, true);
        while (!queue.isEmpty() && !(queue.peek() instanceof Throwable) && seen.size() < MOST_OBJECTS) {
            offerParts(queue.poll(), seen, queue, true);
        }
        return queue.peek() instanceof Throwable;
    }

    /** True if the object can change. */
    private static boolean offerParts(Object object, Set<Object> seen, ArrayDeque<Object> queue, boolean isDeep) {
        Type type = Type.of(object.getClass());
        if (object instanceof Reference) {
            // Its other fields belong to the collector.
            offer(Memory.field(object, Reference.class, "referent"), seen, queue, isDeep);
            return true;
        }
        if (type.isArray) {
            for (Object element : object instanceof Object[] elements ? elements : new Object[0]) {
                offer(element, seen, queue, isDeep);
            }
            return Memory.length(object) > 0;
        }
        if (!type.lifted && type.lambda() == null && !type.kind.canShare) {
            // Any use of it is an unknown call, which ends the speculation.
            return false;
        }
        boolean changes = type.owners().length > 0;
        for (Slot slot : type.fields()) {
            changes |= !slot.isFinal && slot.owner != Enum.class;
            offer(slot.type == 'L' ? Memory.get(object, slot.offset, 'L') : null, seen, queue, isDeep);
        }
        return changes;
    }

    /** These have state that shared calls can look at, and that no freeze would cover. */
    private static boolean eludes(Object object) {
        return object instanceof Thread || object.getClass().getName().startsWith("java.beans.")
                || object instanceof Proxy && !(object instanceof Annotation);
    }

    private static void offer(Object object, Set<Object> seen, ArrayDeque<Object> queue, boolean isDeep) {
        Type type = object == null ? null : Type.of(object.getClass());
        if (type != null && (type.hasOnlyGuardedFields() ? isDeep : type.lifted || !type.isInert() || eludes(object))
                && seen.add(object)) {
            queue.add(object);
        }
    }

    /** The speculation holds for all configurations. */
    static void freeze(Speculation speculation) {
        for (Object object : speculation.read) {
            freeze(object, null, speculation.started);
        }
        for (Map.Entry<Object, Set<Integer>> each : speculation.fields.entrySet()) {
            Records.Entry entry = Records.find(each.getKey());
            if (entry == null || entry.birth != speculation.provisional) {
                freeze(each.getKey(), each.getValue(), speculation.started);
            }
        }
    }

    /** With null for the keys, all of it. */
    private static void freeze(Object object, Set<Integer> keys, Context seenRightlyBy) {
        boolean changes = keys == null;
        if (object.getClass().isArray()) {
            Traps.trap(object, Traps.WRITES);
        }
        for (Slot slot : object.getClass().isArray() ? new Slot[0] : Type.of(object.getClass()).fields()) {
            if (!slot.isFinal && (keys == null || keys.contains(slot.key))) {
                Traps.trap(slot.key, Traps.WRITES);
                changes = true;
            }
        }
        if (!changes) {
            return;
        }
        Records.Entry entry = Records.enter(object);
        if (keys == null || entry.frozenFor == null) {
            entry.frozenKeys = keys;
        } else if (entry.frozenKeys != null) {
            entry.frozenKeys.addAll(keys);
        }
        entry.frozenFor = entry.frozenFor == null ? seenRightlyBy : entry.frozenFor.and(seenRightlyBy);
        Traps.notePlatformShadow();
    }
}
