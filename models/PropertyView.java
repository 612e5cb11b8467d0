package vlift.runtime.models;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import vlift.runtime.state.Live;

/**
 * The system's properties as a map that is built on the few methods which {@link PropertiesModel} has. It runs lifted,
 * and supplies the real map's views and some of its other methods.
 */
final class PropertyView extends AbstractMap<Object, Object> {
    private final PropertyWatch map;

    PropertyView(PropertyWatch map) {
        this.map = map;
    }

    /** What the real iterator would make of the change depends on where it stands in its table. */
    static void refuse() {
        throw Live.stop("a property that comes or goes during a loop over all");
    }

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public Object get(Object key) {
        return map.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
        return map.get(key) != null;
    }

    @Override
    public Object put(Object key, Object value) {
        return map.put(key, value);
    }

    @Override
    public Object remove(Object key) {
        return map.remove(key);
    }

    @Override
    public Set<Entry<Object, Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return map.size();
            }

            @Override
            public Iterator<Entry<Object, Object>> iterator() {
                return new Walk();
            }
        };
    }

    private final class Walk implements Iterator<Map.Entry<Object, Object>> {
        private final Object[] names = map.names();
        private int size = names.length;
        private int next;
        private Object current;

        @Override
        public boolean hasNext() {
            if (map.size() != size) {
                refuse();
            }
            return next < names.length;
        }

        @Override
        public Map.Entry<Object, Object> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            current = names[next++];
            Object value = map.get(current);
            if (value == null) {
                refuse();
            }
            return new Property(current, value);
        }

        @Override
        public void remove() {
            if (current == null) {
                throw new IllegalStateException();
            }
            map.remove(current);
            current = null;
            size--;
        }
    }

    @SuppressWarnings("serial")
    private final class Property extends SimpleEntry<Object, Object> {
        Property(Object name, Object value) {
            super(name, value);
        }

        @Override
        public Object setValue(Object value) {
            map.put(getKey(), value);
            return super.setValue(value);
        }
    }
}
