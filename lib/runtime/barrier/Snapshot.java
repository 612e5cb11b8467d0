package vlift.runtime.barrier;

import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Found;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Touches;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Rule;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Prim;

/** The real state of some objects before a direct call, so that its changes can be stored under the context. */
public final class Snapshot {
    /** Whether the same call is about to be made on further receivers. */
    private static boolean moreVariants;

    private static final java.util.Map<Object, Merge[]> POSTPONED = new java.util.IdentityHashMap<>();
    private static final Merge[] NO_CHANGES = {};

    private final Object[] objects;
    private final Object[] before;

    Snapshot(Found footprint) {
        objects = footprint.toArray();
        before = new Object[objects.length];
        for (int i = 0; i < objects.length; i++) {
            Records.Entry entry = Records.find(objects[i]);
            boolean simple = Records.covers(entry) && (entry == null || entry.isReal() && !entry.isFrozen());
            Model model = simple ? null : Rule.modelOf(Type.of(objects[i].getClass()));
            Object storage = model == null ? null : model.overlayBeforeChange(objects[i]);
            if (storage != null) {
                drop(storage, i);
            } else if (!simple) {
                before[i] = Memory.copy(objects[i]);
            }
        }
    }

    /** An overlay answers for its object's array too. */
    private void drop(Object storage, int position) {
        for (int i = position + 1; i < objects.length; i++) {
            objects[i] = objects[i] == storage ? new Object[0] : objects[i];
        }
    }

    @DontInline
    void storeChanges() {
        boolean changed = false;
        for (int i = 0; i < objects.length && !Strand.isOver(); i++) {
            Records.Entry entry = Records.find(objects[i]);
            if (entry != null && entry.overlay() != null) {
                entry.overlay().absorb(objects[i]);
            } else if (before[i] != null) {
                changed |= objects[i].getClass().isArray() ? storeElements(objects[i], before[i])
                        : storeFields(objects[i], before[i]);
            }
        }
        for (int i = 0; changed && i < objects.length; i++) {
            if (objects[i] instanceof java.util.Collection || objects[i] instanceof java.util.Map) {
                Touches.touch(objects[i]);
            }
        }
    }

    /** Passes over what is unchanged in a buffer, most of which usually is. Gives its length at the end. */
    private static int nextSuspect(Object array, Object old, int from) {
        int length = Memory.length(array);
        int distance = array instanceof char[] chars ? Arrays.mismatch(chars, from, length, (char[]) old, from, length)
                : array instanceof byte[] bytes ? Arrays.mismatch(bytes, from, length, (byte[]) old, from, length) : 0;
        return distance < 0 ? length : from + distance;
    }

    private static boolean storeElements(Object array, Object old) {
        if (!(array instanceof Object[]) && !(array instanceof float[] || array instanceof double[])
                && java.util.Objects.deepEquals(array, old)) {
            return false;
        }
        boolean changed = false;
        for (int i = nextSuspect(array, old, 0); i < Memory.length(array) && !Strand.isOver();
                i = nextSuspect(array, old, i + 1)) {
            Object now = Memory.getElement(array, i);
            Object then = Memory.getElement(old, i);
            if (!Prim.same(now, then)) {
                Memory.putElement(array, i, then);
                if (array instanceof Object[]) {
                    Shadows.writeElement(array, i, now);
                } else {
                    postpone(array, i, now);
                }
                changed = true;
            }
        }
        return changed;
    }

    static void postpone(Object array, int index, Object value) {
        Merge[] elements = POSTPONED.getOrDefault(array, NO_CHANGES);
        if (index >= elements.length) {
            elements = Arrays.copyOf(elements, (int) Math.min(2L * index + 1, Memory.length(array)));
            POSTPONED.put(array, elements);
        }
        elements[index] = (elements[index] == null ? new Merge() : elements[index]).add(Strand.context(), value);
    }

    /** The same call is about to be made on several receivers. */
    public static void beginVariants() {
        moreVariants = true;
    }

    public static void endVariants() {
        moreVariants = false;
        flush();
    }

    /** After the last variant of a call: writes each element of a buffer once, rather than once for each variant. */
    static void flush() {
        if (moreVariants || POSTPONED.isEmpty()) {
            return;
        }
        Context after = Strand.context();
        for (java.util.Map.Entry<Object, Merge[]> array : POSTPONED.entrySet()) {
            for (int i = 0; i < array.getValue().length; i++) {
                Merge changes = array.getValue()[i];
                Strand.runUnder(changes == null ? Context.NONE : changes.domain().now());
                if (!Strand.isOver()) {
                    Shadows.writeElement(array.getKey(), i, changes.result());
                }
            }
        }
        POSTPONED.clear();
        Strand.runUnder(after.now());
    }

    private static boolean storeFields(Object object, Object old) {
        boolean changed = false;
        for (Slot slot : Type.of(object.getClass()).fields()) {
            Object now = Memory.get(object, slot.offset, slot.type);
            Object then = Memory.get(old, slot.offset, slot.type);
            if (!Prim.same(now, then) && !Strand.isOver()) {
                Memory.put(object, slot.offset, slot.type, then);
                Shadows.write(object, slot, now);
                changed = true;
            }
        }
        return changed;
    }

    public static boolean awaitsVariants() {
        return moreVariants;
    }
}
