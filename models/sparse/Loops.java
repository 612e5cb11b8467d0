package vlift.runtime.models.sparse;

import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vlift.runtime.frames.Body;
import vlift.runtime.linking.Linker;
import vlift.runtime.state.Live;

/**
 * Bulk operations on sparse collections, as ordinary Java over their basic ones. These methods are never called
 * as they are: {@link #run} lifts them, so their loops visit each optional element once under its condition.
 */
final class Loops {
    /** For a merge that is known to find no old value, and for elements that are passed over. */
    enum Unused implements BiFunction<Object, Object, Object>, Consumer<Object> {
        INSTANCE;

        @Override
        public void accept(Object element) {
            // The model's iterator has already shown it.
        }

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

    // The model answers these four in lifted code. They run as they are only once no overlay is left.

    /** Whether the collection has changed behind this iterator's back. */
    static boolean isStale(Object iterator) {
        return false;
    }

    /** Whether this iterator's order is one of the model's own making. */
    static boolean isInOwnOrder(Object iterator) {
        return false;
    }

    static boolean isModelled(Object collection) {
        return false;
    }

    /** Gives up on sharing, where the real class would do what the model cannot follow. */
    static void stop(String cause) {
        throw Live.stop(cause);
    }

    /** Some classes throw as soon as an action has changed them. The others first go on over what they hold then. */
    private static void requireUnchanged(Object iterator, Object failsAtOnce) {
        if (isStale(iterator)) {
            if (failsAtOnce == Boolean.FALSE) {
                stop("a collection of optional elements that changes while it is traversed");
            }
            throw new ConcurrentModificationException();
        }
    }

    @SuppressWarnings("unchecked")
    static Object drain(Object iterator, Object action, Object failsAtOnce) {
        Objects.requireNonNull(action);
        for (Iterator<Object> elements = (Iterator<Object>) iterator; elements.hasNext();) {
            ((Consumer<Object>) action).accept(elements.next());
            requireUnchanged(iterator, failsAtOnce);
        }
        return null;
    }

    @SuppressWarnings("unchecked")
    static Object forEachEntry(Object map, Object action, Object failsAtOnce) {
        Objects.requireNonNull(action);
        for (Iterator<Map.Entry<Object, Object>> entries = ((Map<Object, Object>) map).entrySet().iterator();
                entries.hasNext();) {
            Map.Entry<Object, Object> entry = entries.next();
            ((BiConsumer<Object, Object>) action).accept(entry.getKey(), entry.getValue());
            requireUnchanged(entries, failsAtOnce);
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

    @SuppressWarnings("unchecked")
    static Object putAll(Object map, Object entries) {
        for (Map.Entry<Object, Object> entry : ((Map<Object, Object>) entries).entrySet()) {
            ((Map<Object, Object>) map).put(entry.getKey(), entry.getValue());
        }
        return null;
    }

    /** Every element fits the array's type. */
    static Object copyInto(Object elements, Object given) {
        Object[] all = (Object[]) elements;
        Object[] array = (Object[]) given;
        if (array.length < all.length) {
            array = (Object[]) java.lang.reflect.Array.newInstance(array.getClass().getComponentType(), all.length);
        } else if (array.length > all.length) {
            array[all.length] = null;
        }
        System.arraycopy(all, 0, array, 0, all.length);
        return array;
    }

    static Object collect(Object stream) {
        return ((Stream<?>) stream).collect(Collectors.toList());
    }

    @SuppressWarnings("unchecked")
    static Object traversal(Object source, Object unbound) {
        return new Traversal((Collection<Object>) source, (Spliterator<Object>) unbound);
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

    /** A spliterator that goes through the model's iterator. Like the real one, it binds at its first use. */
    private static final class Traversal implements Spliterator<Object> {
        private final Collection<Object> source;
        /** The collection's own, which does the work if the model has gone by then. */
        private final Spliterator<Object> real;
        private Iterator<Object> elements;
        private long size;
        private boolean isReal;
        /** How often it has advanced, and whether it has then gone through the rest. */
        private int taken;
        private boolean drained;

        Traversal(Collection<Object> source, Spliterator<Object> real) {
            this.source = source;
            this.real = real;
        }

        private boolean bindsToReal() {
            if (elements == null && !isReal) {
                isReal = !isModelled(source);
                elements = isReal ? null : source.iterator();
                size = isReal ? 0 : source.size();
            }
            return isReal;
        }

        /** Brings the real one to this one's position, which ends the model. */
        private Spliterator<Object> caughtUp() {
            if (!isReal && elements != null) {
                if (isStale(elements) || taken > 0 && isInOwnOrder(elements)) {
                    stop("a traversal of optional elements that cannot be taken up by the real one");
                }
                for (int i = 0; i < taken; i++) {
                    real.tryAdvance(Unused.INSTANCE);
                }
                if (drained) {
                    real.forEachRemaining(Unused.INSTANCE);
                }
            }
            isReal = true;
            return real;
        }

        @Override
        public boolean tryAdvance(Consumer<Object> action) {
            if (bindsToReal()) {
                return real.tryAdvance(action);
            }
            Objects.requireNonNull(action);
            requireUnchanged(elements, false);
            if (!elements.hasNext()) {
                return false;
            }
            taken++;
            action.accept(elements.next());
            requireUnchanged(elements, false);
            return true;
        }

        @Override
        public void forEachRemaining(Consumer<Object> action) {
            if (bindsToReal()) {
                real.forEachRemaining(action);
                return;
            }
            Objects.requireNonNull(action);
            drained = true;
            requireUnchanged(elements, false);
            drain(elements, action, false);
        }

        @Override
        public Spliterator<Object> trySplit() {
            return caughtUp().trySplit();
        }

        @Override
        public long estimateSize() {
            return bindsToReal() || taken > 0 || drained ? caughtUp().estimateSize() : size;
        }

        @Override
        public int characteristics() {
            return real.characteristics();
        }

        @Override
        public Comparator<Object> getComparator() {
            return real.getComparator();
        }
    }
}
