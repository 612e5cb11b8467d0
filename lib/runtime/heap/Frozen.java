package vlift.runtime.heap;

import java.lang.annotation.Annotation;
import java.lang.ref.Reference;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Strand;

/**
 * What a static initialiser could read while it ran on speculation. Configurations that would have run it later
 * would have seen any change to that, so a write to a frozen object drops them.
 */
final class Frozen {
    private static final int MOST_OBJECTS = 5_000;

    private Frozen() {
    }

    /** The array that a compiler hides in an enum, and clones for values(). */
    static boolean isEnumTable(Slot slot) {
        return slot.owner.isEnum() && slot.name.endsWith("$VALUES");
    }

    /** Adds the changeable objects within reach; false if one is conditional or they are too many. */
    static boolean collect(Object root, List<Object> changeable) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        java.util.ArrayDeque<Object> queue = new java.util.ArrayDeque<>();
        offer(root, seen, queue);
        while (!queue.isEmpty()) {
            Object object = queue.poll();
            Records.Entry entry = Records.find(object);
            boolean changesUnseen = entry != null && entry.pinned
                    && (object instanceof Reference || object.getClass().isArray());
            if (entry != null && !entry.isReal() || changesUnseen || seen.size() > MOST_OBJECTS) {
                return false;
            }
            Type type = Type.of(object.getClass());
            if (eludes(object)) {
                return false;
            }
            if (object instanceof Reference) {
                // Its other fields belong to the collector.
                changeable.add(object);
                offer(Memory.field(object, Reference.class, "referent"), seen, queue);
                continue;
            }
            if (!type.lifted && !type.real.isArray() && type.lambda() == null && !type.kind.canShare) {
                // Any use of it is an unknown call, which ends the speculation.
                continue;
            }
            boolean changes = type.real.isArray() && Memory.length(object) > 0;
            if (object instanceof Object[] elements) {
                for (Object element : elements) {
                    offer(element, seen, queue);
                }
            } else if (!type.real.isArray()) {
                for (Slot slot : type.fields()) {
                    changes |= !slot.isFinal && slot.owner != Enum.class;
                    offer(slot.type == 'L' ? Memory.get(object, slot.offset, 'L') : null, seen, queue);
                }
                changes |= type.owners().length > 0;
            }
            if (changes && (entry == null || entry.birth.now() != Strand.context())) {
                changeable.add(object);
            }
        }
        return true;
    }

    /** These have state that shared calls can look at, and that no freeze would cover. */
    private static boolean eludes(Object object) {
        return object instanceof Thread || object.getClass().getName().startsWith("java.beans.")
                || object instanceof Proxy && !(object instanceof Annotation);
    }

    private static void offer(Object object, Set<Object> seen, java.util.ArrayDeque<Object> queue) {
        if (object != null
                && (Type.of(object.getClass()).lifted || !Type.of(object.getClass()).isInert() || eludes(object))
                && seen.add(object)) {
            queue.add(object);
        }
    }

    static void freeze(Object object, Context seenRightlyBy) {
        Records.Entry entry = Records.enter(object);
        entry.frozenFor = entry.frozenFor == null ? seenRightlyBy : entry.frozenFor.and(seenRightlyBy);
        Traps.notePlatformShadow();
        if (object.getClass().isArray()) {
            Traps.trap(object, Traps.WRITES);
            return;
        }
        for (Slot slot : Type.of(object.getClass()).fields()) {
            if (!slot.isFinal) {
                Traps.trap(slot.key, Traps.WRITES);
            }
        }
    }
}
