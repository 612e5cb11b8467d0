package vlift.runtime.heap;

import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Prim;

/** The real heap, by offset and with no access checks. A type is a descriptor's first letter. */
public final class Memory {
    public static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final long LENGTH_OFFSET = findLengthOffset();

    /** The JVM would search the class's fields each time. */
    private static final Named[] NAMED = new Named[256];

    private record Named(Class<?> owner, String name, long offset) {
    }

    private Memory() {
    }

    @ForceInline
    public static Object get(Object base, long offset, char type) {
        return switch (type) {
            case 'Z', 'B' -> Prim.of(UNSAFE.getByte(base, offset));
            case 'C' -> Prim.of(UNSAFE.getChar(base, offset));
            case 'S' -> Prim.of(UNSAFE.getShort(base, offset));
            case 'I', 'F' -> Prim.of(UNSAFE.getInt(base, offset));
            case 'J', 'D' -> Prim.of(UNSAFE.getLong(base, offset));
            default -> UNSAFE.getReference(base, offset);
        };
    }

    @ForceInline
    public static void put(Object base, long offset, char type, Object value) {
        switch (type) {
            case 'Z', 'B' -> UNSAFE.putByte(base, offset, (byte) Prim.asInt(value));
            case 'C', 'S' -> UNSAFE.putShort(base, offset, (short) Prim.asInt(value));
            case 'I', 'F' -> UNSAFE.putInt(base, offset, Prim.asInt(value));
            case 'J', 'D' -> UNSAFE.putLong(base, offset, Prim.asLong(value));
            default -> UNSAFE.putReference(base, offset, value);
        }
    }

    /** A reference field of a JDK class, by name. The base of a static field is its class. */
    public static Object field(Object base, Class<?> owner, String name) {
        int at = name.hashCode() + System.identityHashCode(owner) & NAMED.length - 1;
        Named known = NAMED[at];
        if (known == null || known.owner != owner || !known.name.equals(name)) {
            known = new Named(owner, name, UNSAFE.objectFieldOffset(owner, name));
            NAMED[at] = known;
        }
        return UNSAFE.getReference(base, known.offset);
    }

    public static int length(Object array) {
        return UNSAFE.getInt(array, LENGTH_OFFSET);
    }

    /** Array.getLength is a native call until the last JIT tier, too slow for a guard. */
    private static long findLengthOffset() {
        byte[] sample = new byte[77];
        long offset = Long.BYTES;
        while (UNSAFE.getInt(sample, offset) != sample.length) {
            offset += Integer.BYTES;
        }
        return offset;
    }

    /** The offset of an array's first element. The result type of Unsafe's method differs between releases. */
    public static long arrayBase(Class<?> arrayClass) {
        String descriptor = "(Ljava/lang/Class;)I";
        if (Members.method(Unsafe.class, "arrayBaseOffset", descriptor) == null) {
            descriptor = "(Ljava/lang/Class;)J";
        }
        byte[] types = {'L', 'L', (byte) descriptor.charAt(descriptor.length() - 1)};
        long method = Native.methodId(Unsafe.class, "arrayBaseOffset", descriptor, false);
        return Prim.asLong(Native.call(method, Unsafe.class, false, types, new Object[] {UNSAFE, arrayClass}));
    }

    /** The field, or the element if the slot is null. */
    static Object getAt(Object base, Slot slot, int index) {
        return slot == null ? getElement(base, index) : get(base, slot.offset, slot.type);
    }

    public static Object getElement(Object array, int index) {
        return array instanceof Object[] references ? references[index] : getPrimitive(array, index);
    }

    @DontInline
    private static Object getPrimitive(Object array, int index) {
        Type type = Type.of(array.getClass());
        return get(array, type.elementOffset(index), type.elementType);
    }

    public static void putElement(Object array, int index, Object value) {
        Type type = Type.of(array.getClass());
        put(array, type.elementOffset(index), type.elementType, value);
    }

    public static Object allocate(Class<?> type) {
        try {
            return UNSAFE.allocateInstance(type);
        } catch (InstantiationException e) {
            throw Live.stop("an instance of the abstract " + type);
        }
    }

    /** A shallow copy of the real state. */
    public static Object copy(Object original) {
        Class<?> type = original.getClass();
        if (type.isArray()) {
            int length = length(original);
            Object copy = java.lang.reflect.Array.newInstance(type.getComponentType(), length);
            System.arraycopy(original, 0, copy, 0, length);
            return copy;
        }
        Object copy = allocate(type);
        for (Slot slot : Type.of(type).fields()) {
            put(copy, slot.offset, slot.type, get(original, slot.offset, slot.type));
        }
        return copy;
    }
}
