package vlift.runtime.models.sparse;

import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vlift.runtime.frames.Body;
import vlift.runtime.linking.Linker;

/**
 * Bulk operations on sparse collections, as ordinary Java over their basic ones. These methods are never called
 * as they are: {@link #run} lifts them, so their loops visit each optional element once under its condition.
 */
final class Loops {
    /** For a merge that is known to find no old value. */
    enum Unused implements BiFunction<Object, Object, Object> {
        INSTANCE;

        @Override
        public Object apply(Object old, Object value) {
            return value;
        }
    }

    private Loops() {
    }

    static Object run(String name, Object... arguments) {
        String descriptor = "(" + "Ljava/lang/Object;".repeat(arguments.length) + ")Ljava/lang/Object;";
        return Body.of(Linker.exact(Loops.class, name, descriptor)).call(arguments);
    }

    @SuppressWarnings("unchecked")
    static Object drain(Object iterator, Object action) {
        Objects.requireNonNull(action);
        for (Iterator<Object> elements = (Iterator<Object>) iterator; elements.hasNext();) {
            ((Consumer<Object>) action).accept(elements.next());
        }
        return null;
    }

    @SuppressWarnings("unchecked")
    static Object forEachEntry(Object map, Object action) {
        Objects.requireNonNull(action);
        for (Map.Entry<Object, Object> entry : ((Map<Object, Object>) map).entrySet()) {
            ((BiConsumer<Object, Object>) action).accept(entry.getKey(), entry.getValue());
        }
        return null;
    }

    @SuppressWarnings("unchecked")
    static Object addAll(Object collection, Object elements) {
        boolean changed = false;
        for (Object element : (Collection<Object>) elements) {
            changed |= ((Collection<Object>) collection).add(element);
        }
        return changed;
    }

    static Object toList(Object stream) {
        return Collections.unmodifiableList(((Stream<?>) stream).collect(Collectors.toList()));
    }

    static Object text(Object collection) {
        StringBuilder text = new StringBuilder("[");
        String separator = "";
        for (Object element : (Collection<?>) collection) {
            text.append(separator).append(element == collection ? "(this Collection)" : element);
            separator = ", ";
        }
        return text.append(']').toString();
    }

    static Object mapText(Object map) {
        StringBuilder text = new StringBuilder("{");
        String separator = "";
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) map).entrySet()) {
            Object key = entry.getKey();
            Object value = entry.getValue();
            text.append(separator).append(key == map ? "(this Map)" : key);
            text.append('=').append(value == map ? "(this Map)" : value);
            separator = ", ";
        }
        return text.append('}').toString();
    }

    @SuppressWarnings("unchecked")
    static Object computeIfAbsent(Object map, Object key, Object function) {
        Object value = ((Map<Object, Object>) map).get(key);
        if (value == null) {
            value = ((Function<Object, Object>) function).apply(key);
            if (value != null) {
                ((Map<Object, Object>) map).put(key, value);
            }
        }
        return value;
    }

    @SuppressWarnings("unchecked")
    static Object merge(Object map, Object key, Object value, Object function) {
        Object old = ((Map<Object, Object>) map).get(key);
        Object merged = old == null ? value : ((BiFunction<Object, Object, Object>) function).apply(old, value);
        if (merged == null) {
            ((Map<Object, Object>) map).remove(key);
        } else {
            ((Map<Object, Object>) map).put(key, merged);
        }
        return merged;
    }
}
