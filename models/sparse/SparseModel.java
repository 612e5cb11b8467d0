package vlift.runtime.models.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.TreeSet;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Touches;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.CollectionModel;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Conversion;
import vlift.runtime.values.Gathering;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Step;

/**
 * Sends calls on the JDK's collections to their {@link Sparse} overlays, and gives a collection one when its first
 * optional element comes. That happens only while there are too many configurations for a value to have an
 * alternative for each; below that, the JDK's own lifted code is quick enough.
 */
final class SparseModel implements CollectionModel {
    private static final int LARGEST_START = 512;
    private static final Set<Class<?>> MODELLED = Set.of(ArrayList.class, LinkedList.class, ArrayDeque.class,
            HashMap.class, LinkedHashMap.class, TreeMap.class, java.util.WeakHashMap.class, java.util.Hashtable.class,
            java.util.concurrent.ConcurrentHashMap.class);
    private static final Set<String> INSERTING = Set.of("add", "addLast", "addFirst", "offer", "offerLast",
            "offerFirst", "push", "addAll", "put", "putIfAbsent", "computeIfAbsent", "merge");
    private static final Set<String> BY_KEY =
            Set.of("get", "getOrDefault", "containsKey", "put", "putIfAbsent", "remove");

    private static Overlay overlayOf(Object object) {
        Records.Entry entry = object == null || object instanceof Choice ? null : Records.find(object);
        return entry == null ? null : entry.overlay();
    }

    /** The overlay of a collection, or of the map behind a set or a plain view. */
    private static Sparse behind(Object object) {
        if (overlayOf(object) instanceof Sparse sparse) {
            return sparse;
        }
        boolean isSet = object instanceof java.util.HashSet || object instanceof TreeSet;
        if (object instanceof Collection && (isSet || viewOf(object) != null)) {
            Slot[] owners = Type.of(object.getClass()).owners();
            return overlayOf(Shadows.read(object, owners[0])) instanceof Sparse sparse ? sparse : null;
        }
        return null;
    }

    private static Cursor.View viewOf(Object collection) {
        String name = collection.getClass().getName();
        if (!name.startsWith("java.util.") || !MODELLED.contains(collection.getClass().getNestHost())
                || name.contains("Sub")) {
            return null;
        }
        return name.endsWith("KeySet") ? Cursor.View.KEYS : name.endsWith("Values") ? Cursor.View.VALUES
                : name.endsWith("EntrySet") ? Cursor.View.ENTRIES : null;
    }

    /** The receiver, if the call has one, is unconditional. */
    @Override
    public Object call(Target target, Object[] arguments) {
        if (target.isNew) {
            return construct(target, arguments);
        }
        Object receiver = target.isStatic || target.isSuperCall ? null : arguments[0];
        if (receiver instanceof java.util.StringJoiner) {
            return SparseJoiner.call(target, arguments);
        }
        Overlay overlay = overlayOf(receiver);
        if (overlay instanceof Cursor cursor && target.owner != Object.class) {
            return cursor.call(target, arguments);
        }
        if (overlay instanceof SparseMap.DetachedEntry entry && target.owner != Object.class) {
            return entry.call(target, arguments);
        }
        if (!(receiver instanceof Collection || receiver instanceof Map) || Type.of(receiver.getClass()).lifted) {
            return DECLINED;
        }
        if (target.name.equals("addAll") && arguments.length == 2 && addsOneByOne(receiver, arguments[1])) {
            return Conversion.apply(Loops.run("addAll", arguments), 'L', 'Z');
        }
        Sparse sparse = overlay == null && INSERTING.contains(target.name) ? begin(receiver, arguments) : null;
        sparse = sparse != null ? sparse : behind(receiver);
        if (sparse == null || sparse.isWornOut()) {
            return DECLINED;
        }
        Object result = asWhole(sparse, target, arguments);
        if (result != DECLINED || sparse.collection != receiver) {
            return result;
        }
        return sparse instanceof SparseList list ? list.call(target, arguments)
                                                 : onMap((SparseMap) sparse, target, arguments);
    }

    private static boolean addsOneByOne(Object collection, Object elements) {
        boolean modelled = collection instanceof TreeSet || MODELLED.contains(collection.getClass());
        if (!modelled || elements == null || elements == collection) {
            return false;
        }
        // A program's collection could tell that it is iterated rather than asked for an array.
        for (Object each : Choice.alternatives(elements).values) {
            if (!(each instanceof Collection) || Type.of(each.getClass()).lifted || each == collection) {
                return false;
            }
        }
        return behind(collection) != null || behind(elements) != null || !Records.covers(Records.find(collection));
    }

    /**
     * A copy of a sparse collection; not a hashed one whose order counts, as its table's length comes from the size.
     */
    private static Object construct(Target target, Object[] arguments) {
        boolean isList = target.owner == ArrayList.class || target.owner == ArrayDeque.class;
        if (isList && target.descriptor.equals("(I)V") && arguments[0] instanceof Choice
                && Relations.where(arguments[0], Prim.ZERO, Relations.LESS) == Context.NONE) {
            // Nothing can tell a list's capacity.
            return Barrier.call(Linker.exact(target.owner, "<init>", "()V").asNew(), new Object[0]);
        }
        if (target.descriptor.equals("(Ljava/util/Map;)V") && MODELLED.contains(target.owner)
                && isCopyable(arguments[0])) {
            Object map = Barrier.call(Linker.exact(target.owner, "<init>", "()V").asNew(), new Object[0]);
            putAll(map, Choice.here(arguments[0]));
            return map;
        }
        boolean sorted = target.owner == TreeSet.class;
        boolean copies = target.descriptor.equals("(Ljava/util/Collection;)V")
                || target.descriptor.equals("(Ljava/util/SortedSet;)V");
        if (!copies || !sorted && !MODELLED.contains(target.owner) || behind(arguments[0]) == null) {
            return DECLINED;
        }
        Object copy;
        if (target.descriptor.contains("SortedSet")) {
            Object comparator = Dispatch.invoke(arguments[0], "comparator", "()Ljava/util/Comparator;");
            copy = Barrier.callLifted(Linker.exact(TreeSet.class, "<init>", "(Ljava/util/Comparator;)V").asNew(),
                    new Object[] {comparator});
        } else {
            copy = Barrier.call(Linker.exact(target.owner, "<init>", "()V").asNew(), new Object[0]);
        }
        Loops.run("addAll", copy, arguments[0]);
        return copy;
    }

    /** Each key is put once, for all the maps that have it. */
    private static void putAll(Object target, Object sources) {
        Choice all = Choice.alternatives(sources);
        Map<Object, Gathering> values = new java.util.IdentityHashMap<>();
        for (int i = 0; i < all.values.length; i++) {
            if (overlayOf(all.values[i]) instanceof SparseMap source) {
                for (Sparse.Item item : source.items) {
                    Context present = item.presentWithin(source.domain);
                    valuesOf(values, item.key).add(all.conditions[i], present, source.valueOf(item));
                }
            } else {
                for (Map.Entry<?, ?> entry : ((Map<?, ?>) all.values[i]).entrySet()) {
                    valuesOf(values, entry.getKey()).add(all.conditions[i], Context.ALL, entry.getValue());
                }
            }
        }
        Context running = Strand.context();
        for (Map.Entry<Object, Gathering> entry : values.entrySet()) {
            Merge merged = entry.getValue().merged();
            Strand.runUnder(merged.domain());
            if (!Strand.isOver()) {
                Dispatch.invoke(target, "put", SparseMap.TWO_OBJECTS, entry.getKey(), merged.result());
            }
        }
        Strand.runUnder(running.now());
    }

    private static Gathering valuesOf(Map<Object, Gathering> values, Object key) {
        if (!values.containsKey(key)) {
            values.put(key, new Gathering());
        }
        return values.get(key);
    }

    /** Whether these are maps, some of them sparse, whose keys promise no order in any table. */
    private static boolean isCopyable(Object maps) {
        boolean anySparse = false;
        for (Object map : Choice.alternatives(maps).values) {
            Records.Entry entry = map instanceof Map && MODELLED.contains(map.getClass()) ? Records.enter(map) : null;
            if (entry != null && entry.overlay() instanceof Sparse sparse && HashOrder.isArbitrary(sparse)) {
                anySparse = true;
            } else if (entry == null || !HashOrder.hashByIdentity(map)) {
                return false;
            }
        }
        return anySparse || Strand.isPartial();
    }

    private static Sparse begin(Object collection, Object[] arguments) {
        Records.Entry entry = Records.find(collection);
        boolean conditional = !Records.covers(entry) || arguments[1] instanceof Choice;
        if (!conditional || !MODELLED.contains(collection.getClass())
                || Touches.anyLooseEntries() && collection instanceof Map
                || entry != null && (!entry.isReal() || entry.isPinned() || entry.isFrozen())) {
            return null;
        }
        Initialisation.demote();
        Context domain = entry == null ? Context.ALL : entry.birth();
        Sparse sparse = null;
        if (collection instanceof Collection<?> list && list.size() <= LARGEST_START) {
            sparse = new SparseList(list, domain);
        } else if (collection instanceof Map<?, ?> map && map.size() <= LARGEST_START && SparseMap.takesKeysOf(map)) {
            sparse = new SparseMap(map, domain);
        }
        if (sparse != null) {
            sparse.attach();
        }
        return sparse;
    }

    /** What collections, maps and their views have in common. */
    private static Object asWhole(Sparse sparse, Target target, Object[] arguments) {
        Object receiver = arguments[0];
        boolean isMap = receiver instanceof Map;
        switch (target.name) {
            case "size":
                return sparse.size();
            case "isEmpty":
                return Choice.flag(sparse.whereAny().not());
            case "clear":
                Initialisation.demote();
                sparse.clear();
                return null;
            case "toString":
                return Loops.run(isMap ? "mapText" : "text", receiver);
            case "forEach":
                return isMap ? Loops.run("forEachEntry", arguments)
                             : Loops.run("drain", Dispatch.invoke(receiver, "iterator", "()Ljava/util/Iterator;"),
                                     arguments[1]);
            case "iterator":
                return iterate(sparse, target, receiver);
            case "spliterator":
                return split(sparse, receiver);
            default:
                return DECLINED;
        }
    }

    private static Object iterate(Sparse sparse, Target target, Object source) {
        List<Sparse.Visit> visits = sparse.visits();
        if (visits == null) {
            return DECLINED;
        }
        Object iterator = Records.born(Invoker.invoke(target, new Object[] {source}));
        Cursor.View view = viewOf(source);
        Records.setOverlay(iterator, new Cursor(sparse, source, view == null ? Cursor.View.KEYS : view, visits));
        return iterator;
    }

    private static Object split(Sparse sparse, Object source) {
        int characteristics = ((Iterable<?>) source).spliterator().characteristics();
        if ((characteristics & Spliterator.SORTED) != 0
                && Memory.field(sparse.collection, TreeMap.class, "comparator") != null) {
            characteristics &= ~Spliterator.SORTED;
        }
        return Dispatch.invokeStatic(java.util.Spliterators.class, "spliterator",
                "(Ljava/util/Collection;I)Ljava/util/Spliterator;", source, Prim.of(characteristics));
    }

    private static Object onMap(SparseMap map, Target target, Object[] arguments) {
        boolean computes = target.name.equals("computeIfAbsent") || target.name.equals("merge");
        if (!computes && (!BY_KEY.contains(target.name) || target.descriptor.endsWith("Z") && arguments.length == 3)) {
            return DECLINED;
        }
        if (Choice.here(arguments[1]) instanceof Choice) {
            return new Step() {
                @Override
                public Object apply(Object[] operands) {
                    return Barrier.call(target, operands);
                }
            }.eachOfFirst(2, arguments);
        }
        arguments[1] = Choice.here(arguments[1]);
        return computes ? compute(map, target, arguments) : map.call(target, arguments);
    }

    private static Object compute(SparseMap map, Target target, Object[] arguments) {
        boolean hashed = map.collection instanceof HashMap;
        for (int i = 2; i < arguments.length; i++) {
            if (Relations.equal(arguments[i], null) != Context.NONE
                    || hashed && !Barrier.isPlainKey(map.collection, arguments[1])) {
                return DECLINED;
            }
        }
        if (hashed) {
            map.note(Strand.context(), "resize", null, null);
        }
        int logged = map.log.size();
        map.computing = true;
        Object result = Loops.run(target.name, arguments);
        map.computing = false;
        for (Sparse.Change change : map.log.subList(logged, map.log.size())) {
            if (change.item() == null || hashed && !java.util.Objects.equals(change.item().key, arguments[1])) {
                throw Live.stop("a function that changes the map which it computes a value for");
            }
        }
        return result;
    }

    @Override
    public boolean hasIterators() {
        return Cursor.anyExists();
    }

    @Override
    public Context idleAt(Object iterator) {
        return Cursor.idle(iterator);
    }
}
