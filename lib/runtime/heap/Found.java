package vlift.runtime.heap;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import jdk.internal.vm.annotation.DontInline;

/**
 * The objects that a walk has come upon, each once and in that order. Most walks are short, and do without identity
 * hashes: those are dear to make, and an object that has one must be looked up by every guard.
 */
public final class Found {
    private static final int LINEAR_LIMIT = 64;

    private Object[] objects = new Object[16];
    private int size;
    private Map<Object, Object> index;

    /** False if it is there already. */
    @DontInline
    public boolean add(Object object) {
        if (size >= LINEAR_LIMIT ? !addToIndex(object) : contains(object)) {
            return false;
        }
        if (size == objects.length) {
            objects = Arrays.copyOf(objects, size * 4);
        }
        objects[size++] = object;
        return true;
    }

    private boolean contains(Object object) {
        for (int i = 0; i < size; i++) {
            if (objects[i] == object) {
                return true;
            }
        }
        return false;
    }

    @DontInline
    private boolean addToIndex(Object object) {
        if (index == null) {
            index = new IdentityHashMap<>(4 * LINEAR_LIMIT);
            for (int i = 0; i < size; i++) {
                index.put(objects[i], objects[i]);
            }
        }
        return index.put(object, object) == null;
    }

    public int size() {
        return size;
    }

    public Object get(int position) {
        return objects[position];
    }

    public Object[] toArray() {
        return Arrays.copyOf(objects, size);
    }
}
