package vlift.runtime.replay;

import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.function.Consumer;
import java.util.function.Supplier;
import jdk.internal.misc.Unsafe;

/** A place that can change, with the value that it had when this was made. */
interface Cell {
    Unsafe UNSAFE = Unsafe.getUnsafe();

    boolean isCurrent();

    void restore();

    record OfReference(Object holder, long offset, Object value) implements Cell {
        @Override
        public boolean isCurrent() {
            return UNSAFE.getReference(holder, offset) == value;
        }

        @Override
        public void restore() {
            UNSAFE.putReference(holder, offset, value);
        }
    }

    record OfBits(Object holder, Shape.Slot slot, long value) implements Cell {
        @Override
        public boolean isCurrent() {
            return Shape.read(holder, slot) == value;
        }

        @Override
        public void restore() {
            Shape.write(holder, slot, value);
        }
    }

    record OfArray(Object array, Object copy) implements Cell {
        static OfArray of(Object array) {
            int length = Array.getLength(array);
            Object copy = Array.newInstance(array.getClass().getComponentType(), length);
            System.arraycopy(array, 0, copy, 0, length);
            return new OfArray(array, copy);
        }

        @Override
        public boolean isCurrent() {
            if (!(array instanceof Object[] elements)) {
                return Objects.deepEquals(array, copy);
            }
            Object[] saved = (Object[]) copy;
            int same = 0;
            while (same < saved.length && elements[same] == saved[same]) {
                same++;
            }
            return same == saved.length;
        }

        @Override
        public void restore() {
            System.arraycopy(copy, 0, array, 0, Array.getLength(copy));
        }
    }

    /** A StringBuilder or StringBuffer. What lies past its length is no part of the state. */
    record OfText(CharSequence builder, String value) implements Cell {
        @Override
        public boolean isCurrent() {
            return value.contentEquals(builder);
        }

        @Override
        public void restore() {
            if (builder instanceof StringBuilder unlocked) {
                unlocked.replace(0, unlocked.length(), value);
            } else {
                ((StringBuffer) builder).replace(0, builder.length(), value);
            }
        }
    }

    /** The running thread's value. */
    record OfThreadLocal(ThreadLocal<Object> local, Object value) implements Cell {
        private static final Object UNSET = OfThreadLocal.class;
        private static final long[] MAPS = Arrays.stream(new String[] {"threadLocals", "inheritableThreadLocals"})
                .mapToLong(name -> UNSAFE.objectFieldOffset(Thread.class, name)).toArray();

        @SuppressWarnings("unchecked")
        static OfThreadLocal of(ThreadLocal<?> local) {
            return new OfThreadLocal((ThreadLocal<Object>) local, peek(local));
        }

        /** Asking it would give it a value. */
        private static Object peek(ThreadLocal<?> local) {
            Object map = UNSAFE.getReference(Thread.currentThread(),
                    MAPS[local instanceof InheritableThreadLocal ? 1 : 0]);
            for (Object entry : map == null ? new Object[0] : (Object[]) field(map, "table")) {
                if (entry != null && ((Reference<?>) entry).get() == local) {
                    return field(entry, "value");
                }
            }
            return UNSET;
        }

        private static Object field(Object holder, String name) {
            return UNSAFE.getReference(holder, UNSAFE.objectFieldOffset(holder.getClass(), name));
        }

        @Override
        public boolean isCurrent() {
            return peek(local) == value;
        }

        @Override
        public void restore() {
            if (value == UNSET) {
                local.remove();
            } else {
                local.set(value);
            }
        }
    }

    /** One of the JVM's settings. */
    record OfSetting<T>(Supplier<T> getter, Consumer<T> setter, T value) implements Cell {
        OfSetting(Supplier<T> getter, Consumer<T> setter) {
            this(getter, setter, getter.get());
        }

        /** The default locale comes first, since setting it sets the next two. */
        static List<OfSetting<?>> all() {
            Thread thread = Thread.currentThread();
            return List.of(new OfSetting<Locale>(Locale::getDefault, Locale::setDefault),
                    locale(Locale.Category.DISPLAY), locale(Locale.Category.FORMAT),
                    new OfSetting<>(TimeZone::getDefault, TimeZone::setDefault),
                    new OfSetting<>(System::getProperties, System::setProperties),
                    new OfSetting<>(() -> System.in, System::setIn),
                    new OfSetting<>(() -> System.out, System::setOut),
                    new OfSetting<>(() -> System.err, System::setErr),
                    new OfSetting<>(thread::getContextClassLoader, thread::setContextClassLoader));
        }

        private static OfSetting<Locale> locale(Locale.Category category) {
            return new OfSetting<>(() -> Locale.getDefault(category), locale -> Locale.setDefault(category, locale));
        }

        @Override
        public boolean isCurrent() {
            return value instanceof TimeZone ? value.equals(getter.get()) : getter.get() == value;
        }

        @Override
        public void restore() {
            setter.accept(value);
        }
    }
}
