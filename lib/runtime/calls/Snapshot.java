package vlift.runtime;

import java.util.List;

/** The real state of some objects before a direct call, so that its changes can be stored under the context. */
final class Snapshot {
    private final Object[] objects;
    private final Object[] before;

    Snapshot(List<Object> footprint) {
        objects = footprint.toArray();
        before = new Object[objects.length];
        for (int i = 0; i < objects.length; i++) {
            Records.Entry entry = Records.find(objects[i]);
            boolean simple = Records.covers(entry) && (entry == null || entry.isReal() && entry.frozenFor == null);
            if (!simple && BuilderModel.isBuilder(objects[i])) {
                BuilderModel.overlayOf(objects[i]);
                dropStorageOf(objects[i], i);
            } else if (!simple && objects[i] != null) {
                before[i] = Memory.copy(objects[i]);
            }
        }
    }

    /** A builder's overlay answers for its array too. */
    private void dropStorageOf(Object builder, int position) {
        Object storage = Memory.field(builder, StringBuilder.class.getSuperclass(), "value");
        for (int i = position + 1; i < objects.length; i++) {
            objects[i] = objects[i] == storage ? new Object[0] : objects[i];
        }
    }

    void storeChanges() {
        boolean changed = false;
        for (int i = 0; i < objects.length && !Run.isOver(); i++) {
            Records.Entry entry = Records.find(objects[i]);
            if (entry != null && entry.overlay != null) {
                entry.overlay.absorb(objects[i]);
            } else if (before[i] != null) {
                changed |= objects[i].getClass().isArray() ? storeElements(objects[i], before[i])
                        : storeFields(objects[i], before[i]);
            }
        }
        for (int i = 0; changed && i < objects.length; i++) {
            if (objects[i] instanceof java.util.Collection || objects[i] instanceof java.util.Map) {
                Shadows.touch(objects[i]);
            }
        }
    }

    private static boolean storeElements(Object array, Object old) {
        if (!(array instanceof Object[]) && !(array instanceof float[] || array instanceof double[])
                && java.util.Objects.deepEquals(array, old)) {
            return false;
        }
        boolean changed = false;
        for (int i = 0; i < Memory.length(array) && !Run.isOver(); i++) {
            Object now = Memory.getElement(array, i);
            Object then = Memory.getElement(old, i);
            if (!Prim.same(now, then)) {
                Memory.putElement(array, i, then);
                Shadows.writeElement(array, i, now);
                changed = true;
            }
        }
        return changed;
    }

    private static boolean storeFields(Object object, Object old) {
        boolean changed = false;
        for (Slot slot : Type.of(object.getClass()).fields()) {
            Object now = Memory.get(object, slot.offset, slot.type);
            Object then = Memory.get(old, slot.offset, slot.type);
            if (!Prim.same(now, then) && !Run.isOver()) {
                Memory.put(object, slot.offset, slot.type, then);
                Shadows.write(object, slot, now);
                changed = true;
            }
        }
        return changed;
    }
}
