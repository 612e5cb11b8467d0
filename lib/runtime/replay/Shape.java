package vlift.runtime.replay;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import jdk.internal.misc.Unsafe;

/**
 * The fields through which an {@link Image} follows an object. Of the JDK's classes only plain data is open: a stream
 * or an executor has state in the kernel or in other threads, and cannot be put back.
 */
final class Shape {
    /** The size is 0 for a reference. A counter of changes is put back, but two states may differ in it. */
    record Slot(long offset, int size, boolean isFinal, boolean isCounter) { }

    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final Set<String> OPEN_PACKAGES =
            Set.of("java.util", "java.util.concurrent.atomic", "java.text", "sun.util.calendar");
    private static final Set<Class<?>> OPEN =
            Set.of(java.io.ByteArrayOutputStream.class, java.io.StringWriter.class, java.io.CharArrayWriter.class);
    private static final List<Class<?>> CLOSED = List.of(java.util.Locale.class, java.util.ResourceBundle.class,
            java.util.Timer.class, java.util.ServiceLoader.class, BlockingQueue.class);
    /** A map makes these on demand. */
    private static final Set<String> VIEWS = Set.of("keySet", "values", "entrySet");

    private static final ClassValue<Shape> OF_INSTANCES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type, false);
        }
    };

    final Slot[] slots;
    /** The offset, in an array. */
    final long firstElement;
    /** It is closed, and is known by its text. */
    final boolean isValue;
    /** It is closed, and is known by its identity. */
    final boolean isOpaque;

    private Shape(Class<?> type, boolean isStatic) {
        List<Slot> found = new ArrayList<>();
        boolean isAnyOpen = type == Object.class || type.isArray();
        for (Class<?> level = type; level != null; level = isStatic ? null : level.getSuperclass()) {
            if (isOpen(level)) {
                isAnyOpen = true;
                addFields(level, isStatic, found);
            }
        }
        slots = found.toArray(new Slot[0]);
        firstElement = type.isArray() ? firstElementOf(type) : 0;
        isValue = !isAnyOpen && (hasEquality(type) || type == java.util.regex.Pattern.class);
        isOpaque = !isAnyOpen && !isValue;
    }

    static Shape of(Object object) {
        return OF_INSTANCES.get(object.getClass());
    }

    /** Their offsets are within the class object. */
    static Shape ofStatics(Class<?> type) {
        return new Shape(type, true);
    }

    private static boolean isOpen(Class<?> type) {
        if (type.getClassLoader() != null && type.getClassLoader() != ClassLoader.getPlatformClassLoader()) {
            return true;
        }
        Class<?> host = type.getNestHost();
        return CLOSED.stream().noneMatch(closed -> closed.isAssignableFrom(host))
                && (OPEN_PACKAGES.contains(type.getPackageName()) || OPEN.contains(type)
                        || Collection.class.isAssignableFrom(host) || Map.class.isAssignableFrom(host));
    }

    /** The method's result type differs between releases. */
    private static long firstElementOf(Class<?> type) {
        try {
            return ((Number) Unsafe.class.getMethod("arrayBaseOffset", Class.class).invoke(UNSAFE, type)).longValue();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private static boolean hasEquality(Class<?> type) {
        try {
            return type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
        } catch (NoSuchMethodException e) {
            throw new AssertionError(e);
        }
    }

    private static void addFields(Class<?> type, boolean isStatic, List<Slot> slots) {
        boolean isPlatform = type.getClassLoader() == null;
        for (Field field : fieldsOf(type)) {
            boolean isFinal = Modifier.isFinal(field.getModifiers());
            Class<?> kind = field.getType();
            if (Modifier.isStatic(field.getModifiers()) != isStatic || isStatic && field.isSynthetic()
                    || isPlatform && Map.class.isAssignableFrom(type) && VIEWS.contains(field.getName())) {
                continue;
            }
            slots.add(new Slot(isStatic ? UNSAFE.staticFieldOffset(field) : UNSAFE.objectFieldOffset(field),
                    kind.isPrimitive() ? UNSAFE.arrayIndexScale(kind.arrayType()) : 0, isFinal,
                    isPlatform && field.getName().equals("modCount")));
        }
    }

    /** Reflection shows no field of a class if the type of one is missing. */
    private static Field[] fieldsOf(Class<?> type) {
        try {
            return type.getDeclaredFields();
        } catch (LinkageError e) {
            return new Field[0];
        }
    }

    static long read(Object holder, Slot slot) {
        return switch (slot.size) {
            case Byte.BYTES -> UNSAFE.getByte(holder, slot.offset);
            case Short.BYTES -> UNSAFE.getShort(holder, slot.offset);
            case Integer.BYTES -> UNSAFE.getInt(holder, slot.offset);
            default -> UNSAFE.getLong(holder, slot.offset);
        };
    }

    static void write(Object holder, Slot slot, long bits) {
        switch (slot.size) {
            case Byte.BYTES -> UNSAFE.putByte(holder, slot.offset, (byte) bits);
            case Short.BYTES -> UNSAFE.putShort(holder, slot.offset, (short) bits);
            case Integer.BYTES -> UNSAFE.putInt(holder, slot.offset, (int) bits);
            default -> UNSAFE.putLong(holder, slot.offset, bits);
        }
    }
}
