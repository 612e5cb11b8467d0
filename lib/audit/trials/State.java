package vlift.audit;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.VarHandle;
import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import jdk.internal.misc.Unsafe;

/** A record of all that some objects reach, up to those that the runtime takes to have no state. */
final class State {
    static final Unsafe UNSAFE = Unsafe.getUnsafe();

    private static final int MOST_OBJECTS = 400;
    private static final Map<Class<?>, List<Place>> PLACES = new HashMap<>();

    private final Claims claims;
    private final List<Object> objects = new ArrayList<>();
    private final Map<Object, Object> contents = new IdentityHashMap<>();

    /** A field, by its offset. */
    record Place(Field field, long offset) {
        /** A primitive comes as its bits. */
        Object read(Object base) {
            Class<?> type = field.getType();
            if (!type.isPrimitive()) {
                return UNSAFE.getReference(base, offset);
            }
            return switch (UNSAFE.arrayIndexScale(type.arrayType())) {
                case Byte.BYTES -> UNSAFE.getByte(base, offset);
                case Short.BYTES -> UNSAFE.getShort(base, offset);
                case Integer.BYTES -> UNSAFE.getInt(base, offset);
                default -> UNSAFE.getLong(base, offset);
            };
        }

        boolean holds(Object base, Object value) {
            return field.getType().isPrimitive() ? read(base).equals(value) : read(base) == value;
        }

        @Override
        public String toString() {
            return field.getDeclaringClass().getName().replace('.', '/') + "." + field.getName();
        }
    }

    State(Claims claims, Object... roots) {
        this.claims = claims;
        Arrays.stream(roots).forEach(this::add);
        close();
    }

    /** The inside of a value, which is otherwise left out. */
    static State inside(Claims claims, Object value) {
        State state = new State(claims);
        state.objects.add(value);
        state.contents.put(value, value);
        state.close();
        return state;
    }

    private static List<Place> placesOf(Class<?> type) {
        if (!PLACES.containsKey(type)) {
            List<Place> places = new ArrayList<>(type.getSuperclass() == null ? List.of()
                    : placesOf(type.getSuperclass()));
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    places.add(new Place(field, UNSAFE.objectFieldOffset(field)));
                }
            }
            PLACES.put(type, places);
        }
        return PLACES.get(type);
    }

    private void add(Object object) {
        boolean isMachinery = object instanceof Reference || object instanceof VarHandle
                || object instanceof MethodHandle
                || object instanceof Thread || object instanceof ClassLoader;
        if (object != null && !isMachinery && !claims.isValue(object.getClass()) && objects.size() < MOST_OBJECTS
                && contents.putIfAbsent(object, object) == null) {
            objects.add(object);
        }
    }

    private void close() {
        for (int i = 0; i < objects.size(); i++) {
            Object object = objects.get(i);
            if (object.getClass().isArray()) {
                Object copy = Array.newInstance(object.getClass().getComponentType(), Array.getLength(object));
                System.arraycopy(object, 0, copy, 0, Array.getLength(object));
                contents.put(object, copy);
                for (Object element : object instanceof Object[] elements ? elements : new Object[0]) {
                    add(element);
                }
                continue;
            }
            List<Object> values = new ArrayList<>();
            for (Place place : placesOf(object.getClass())) {
                values.add(place.read(object));
                add(place.field().getType().isPrimitive() ? null : place.read(object));
            }
            contents.put(object, values);
        }
    }

    boolean has(Object object) {
        return contents.containsKey(object);
    }

    List<Object> objects() {
        return objects;
    }

    static Stream<Object> referencesOf(Object object) {
        Stream<Object> all = object instanceof Object[] elements ? Arrays.stream(elements) : placesOf(object.getClass())
                .stream().filter(place -> !place.field().getType().isPrimitive()).map(place -> place.read(object));
        return all.filter(Objects::nonNull);
    }

    /** Whether the object itself has anything that could be assigned. */
    static boolean isChangeable(Object object) {
        return object.getClass().isArray() ? Array.getLength(object) > 0
                : placesOf(object.getClass()).stream().anyMatch(each -> !Modifier.isFinal(each.field().getModifiers()));
    }

    /** The first place that has changed since, outside the other record if there is one; null if none has. */
    String change(State excused) {
        for (Object object : objects) {
            String place = excused != null && excused.has(object) ? null : changeIn(object, contents.get(object));
            if (place != null) {
                return place;
            }
        }
        return null;
    }

    private static String changeIn(Object object, Object before) {
        if (object instanceof Object[] elements) {
            return Arrays.equals(elements, (Object[]) before, (a, b) -> a == b ? 0 : 1) ? null : "an array";
        }
        if (object.getClass().isArray()) {
            return Objects.deepEquals(object, before) ? null : "an array";
        }
        List<Place> places = placesOf(object.getClass());
        for (int i = 0; i < places.size(); i++) {
            if (!places.get(i).holds(object, ((List<?>) before).get(i))) {
                return places.get(i).toString();
            }
        }
        return null;
    }
}
