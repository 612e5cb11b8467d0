package vlift.runtime.heap;

import vlift.runtime.state.Strand;

/** Loads and stores of array elements, with the checks of the JVM's instructions. The array is unconditional. */
public final class Elements {
    private Elements() {
    }

    public static Object load(Object array, int index) {
        return isInside(array, index) ? Shadows.readElement(array, index) : null;
    }

    public static Object store(Object array, int index, Object value) {
        if (!isInside(array, index)) {
            return null;
        }
        Object stored = value;
        if (array instanceof Object[] && array.getClass() != Object[].class) {
            stored = Casts.require(value, array.getClass().getComponentType(), true);
        }
        if (!Strand.isOver()) {
            Shadows.writeElement(array, index, stored);
        }
        return null;
    }

    private static boolean isInside(Object array, int index) {
        if (array == null) {
            Strand.raise(new NullPointerException());
        } else if (index < 0 || index >= Memory.length(array)) {
            Strand.raise(new ArrayIndexOutOfBoundsException(
                    "Index " + index + " out of bounds for length " + Memory.length(array)));
        }
        return !Strand.isOver();
    }
}
