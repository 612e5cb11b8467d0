package vlift.runtime.models;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.OptionValues;
import vlift.runtime.values.Settings;

/**
 * The map inside the system properties. The JDK reads many of them at some first use, and caches what follows. If
 * only some configurations made that use, the others must not see the cache outlast a change of the property.
 */
public final class PropertyWatch extends ConcurrentHashMap<Object, Object> {
    private static final long serialVersionUID = 1;
    private static final Set<String> ACCESSORS =
            Set.of("java.util.Properties", "java.lang.System", "java.lang.Boolean", "java.lang.Integer",
            "java.lang.Long");

    /** By key: the configurations in which the JDK has made all the reads that it made for some. */
    private static final Map<Object, Context> READ_FOR = new HashMap<>();
    /** By key: the configurations for which the JDK has set it, as it sets user.timezone. */
    private static final Map<Object, Context> SET_FOR = new HashMap<>();

    private PropertyWatch() {
    }

    public static void install() {
        Properties properties = System.getProperties();
        PropertyWatch watch = new PropertyWatch();
        long field = Memory.UNSAFE.objectFieldOffset(Properties.class, "map");
        // With the same table, the keys keep their order.
        Object real = Memory.UNSAFE.getReference(properties, field);
        for (Slot slot : Type.of(ConcurrentHashMap.class).fields()) {
            Memory.put(watch, slot.offset, slot.type, Memory.get(real, slot.offset, slot.type));
        }
        Memory.UNSAFE.putReferenceVolatile(properties, field, watch);
    }

    /** False once the program has replaced the system's properties. */
    static boolean isInPlace() {
        Object properties = Memory.field(System.class, System.class, "props");
        return Memory.field(properties, Properties.class, "map") instanceof PropertyWatch;
    }

    /** Narrows to the configurations whose caches are rightly filled; for all keys if this one is null. */
    public static void beforeChange(Object key) {
        keepFor(READ_FOR, key, "a change to a property that the JDK has read for some configurations");
    }

    private static void keepFor(Map<Object, Context> conditions, Object key, String cause) {
        synchronized (Run.LOCK) {
            for (Object each : conditions.isEmpty() ? new Object[0] : conditions.keySet().toArray()) {
                if ((key == null || key.equals(each))
                        && Strand.context().without(conditions.get(each)) != Context.NONE) {
                    Initialisation.keepOrStop(conditions.get(each), cause);
                }
            }
        }
    }

    private static void beforeLook(Object key) {
        if (!SET_FOR.isEmpty()) {
            keepFor(SET_FOR, key, "a property that the JDK has set for some configurations");
        }
    }

    private static boolean isForSome() {
        return Run.isSharing() && Strand.isCurrent()
                && (Strand.isPartial() || Initialisation.surelyRunning() != Context.ALL);
    }

    private static boolean isAskedByPlatform() {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (!ACCESSORS.contains(frame.getClassName())
                    && !frame.getClassName().equals(PropertyWatch.class.getName())) {
                return frame.getModuleName() != null;
            }
        }
        return false;
    }

    @Override
    public Object get(Object key) {
        if (Settings.isOpen(OptionValues.PROPERTY, key) && !Run.isBystander()) {
            Initialisation.demote();
            Settings.makeReal(OptionValues.PROPERTY, key, "the JDK reads the property " + key);
        }
        beforeLook(key);
        if (isForSome()) {
            Context known = READ_FOR.getOrDefault(key, Context.ALL);
            // What an early initialiser makes of a property is just such a cache.
            if (known.without(Initialisation.surelyRunning()) != Context.NONE
                    && (Strand.isSpeculating() || isAskedByPlatform())) {
                READ_FOR.put(key, known.and(Initialisation.surelyRunning()));
            }
        }
        return super.get(key);
    }

    /** Whether the real value, if there is one, is a string, as System.getProperty needs it to be. */
    static boolean isText(Object map, Object key) {
        Object value = ((PropertyWatch) map).real(key);
        return value == null || value instanceof String;
    }

    private Object real(Object key) {
        return super.get(key);
    }

    /** In the order of iteration. */
    Object[] names() {
        beforeLook(null);
        return super.keySet().toArray();
    }

    // Those that only pass the call on are here so that the barrier table can name them.

    @Override
    public boolean containsKey(Object key) {
        return super.containsKey(key);
    }

    @Override
    public Object getOrDefault(Object key, Object otherwise) {
        return super.getOrDefault(key, otherwise);
    }

    @Override
    public void forEach(BiConsumer<? super Object, ? super Object> action) {
        super.forEach(action);
    }

    @Override
    public KeySetView<Object, Object> keySet() {
        return super.keySet();
    }

    @Override
    public Collection<Object> values() {
        return super.values();
    }

    @Override
    public int size() {
        return super.size();
    }

    @Override
    public Set<Entry<Object, Object>> entrySet() {
        beforeLook(null);
        return super.entrySet();
    }

    @Override
    public Object put(Object key, Object value) {
        if (isForSome() && isAskedByPlatform()) {
            SET_FOR.put(key, Initialisation.surelyRunning());
        } else {
            beforeChange(key);
        }
        return super.put(key, value);
    }

    @Override
    public Object putIfAbsent(Object key, Object value) {
        beforeChange(key);
        return super.putIfAbsent(key, value);
    }

    @Override
    public void putAll(Map<?, ?> others) {
        beforeChange(null);
        super.putAll(others);
    }

    @Override
    public Object remove(Object key) {
        beforeChange(key);
        return super.remove(key);
    }

    @Override
    public void clear() {
        beforeChange(null);
        super.clear();
    }
}
