package vlift.runtime.models.sparse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.CollectionModel;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Relations;

/**
 * One of the JDK's maps with optional entries, and so the sets built on them. A value lives in a node, which is
 * also what an iteration over the entries gives.
 */
abstract class SparseMap extends Sparse {
    static final String TWO_OBJECTS = "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";

    private static final String ONE_OBJECT = "(Ljava/lang/Object;)Ljava/lang/Object;";
    private static final Set<String> COMPUTING = Set.of("computeIfAbsent", "computeIfPresent", "compute", "merge");
    private static final Set<String> PLAIN = Set.of("get", "getOrDefault", "containsKey", "put", "putIfAbsent");

    private final Class<?> nodeClass;
    private final Slot keySlot;
    private final Slot valueSlot;

    /** Where a key is or belongs: the items that are equal to it, and the index for a new one. */
    record Place(List<Item> equal, int index) {
    }

    SparseMap(Map<?, ?> map, Context domain, Class<?> nodeClass) {
        super(map, domain);
        this.nodeClass = nodeClass;
        Object sample = Memory.allocate(nodeClass);
        keySlot = fieldOf(sample, "key");
        valueSlot = fieldOf(sample, "value");
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            Item item = new Item(entry.getKey(), domain);
            // A ConcurrentHashMap hands out copies; the others' entries are their nodes, which the program may hold.
            item.node = map instanceof ConcurrentHashMap ? newNode(item, entry.getValue()) : entry;
            items.add(item);
        }
    }

    /** Null if the model cannot tell. */
    abstract Place find(Object key, boolean inserts);

    /** The item is new, and has its node. */
    abstract void insert(Item item, Place place, boolean computed);

    /** A method that may insert what a function gives is about to start. */
    void beforeCompute() {
    }

    /** Whether the real method throws on a null key or value. */
    boolean refusesNull() {
        return false;
    }

    static boolean takesKey(Target target) {
        return COMPUTING.contains(target.name) || PLAIN.contains(target.name)
                || target.name.equals("remove") && target.descriptor.equals(ONE_OBJECT);
    }

    private Slot valueSlotOf(Item item) {
        return nodeClass.isInstance(item.node) ? valueSlot : fieldOf(item.node, "value");
    }

    @Override
    Object valueOf(Item item) {
        return Shadows.read(item.node, valueSlotOf(item));
    }

    /** A method that {@link #takesKey}, which is unconditional. The result, or {@link CollectionModel#DECLINED}. */
    Object call(Target target, Object[] arguments) {
        String name = target.name;
        boolean computes = COMPUTING.contains(name);
        boolean puts = name.startsWith("put");
        for (int i = refusesNull() ? 1 : 2; i < arguments.length && (computes || refusesNull()); i++) {
            if (Relations.equal(arguments[i], null) != Context.NONE && (i == 1 || computes || puts)) {
                return CollectionModel.DECLINED;
            }
        }
        Place place = find(arguments[1], puts || computes && !name.equals("computeIfPresent"));
        if (place == null) {
            return CollectionModel.DECLINED;
        }
        Context absent = whereAbsent(place);
        if (name.equals("containsKey")) {
            return Choice.flag(absent.not());
        }
        Merge found = new Merge().add(absent, name.equals("getOrDefault") ? arguments[2] : null);
        for (Item item : place.equal()) {
            Context hit = item.present.and(Strand.context());
            found.add(hit, hit == Context.NONE ? null : valueOf(item));
        }
        Object old = found.result();
        if (computes) {
            return compute(name, arguments, place, old);
        }
        if (name.equals("remove")) {
            removeAt(place, Strand.context());
        } else if (puts) {
            put(place, name.equals("put") ? Strand.context()
                    : Relations.equal(old, null), arguments[1], arguments[2], false);
        }
        return old;
    }

    private static Context whereAbsent(Place place) {
        Context absent = Strand.context();
        for (Item item : place.equal()) {
            absent = absent.without(item.present);
        }
        return absent;
    }

    private void removeAt(Place place, Context where) {
        for (Item item : place.equal()) {
            remove(item, where, null);
        }
    }

    private void put(Place place, Context where, Object key, Object value, boolean computed) {
        for (Item item : place.equal()) {
            store(item.node, valueSlotOf(item), item.present.and(where), value);
        }
        Item item = new Item(key, whereAbsent(place).and(where));
        if (item.present != Context.NONE) {
            newNode(item, value);
            insert(item, place, computed);
        }
    }

    private Object compute(String name, Object[] arguments, Place place, Object old) {
        if (!name.equals("computeIfPresent")) {
            beforeCompute();
        }
        Context before = Strand.context();
        Context unset = Relations.equal(old, null);
        Context applies = name.equals("compute") ? before : name.equals("computeIfAbsent") ? unset
                : before.without(unset);
        int logged = log.size();
        Fork fork = new Fork();
        if (fork.enter(applies)) {
            fork.yields(switch (name) {
                case "computeIfAbsent" -> Dispatch.invoke(arguments[2], "apply", ONE_OBJECT, arguments[1]);
                case "merge" -> Dispatch.invoke(arguments[3], "apply", TWO_OBJECTS, old, arguments[2]);
                default -> Dispatch.invoke(arguments[2], "apply", TWO_OBJECTS, arguments[1], old);
            });
        }
        if (fork.enter(before.without(applies))) {
            fork.yields(name.equals("merge") ? arguments[2] : old);
        }
        Object value = fork.join();
        if (isDissolved() || changedSince(logged, null) != Context.NONE) {
            throw Live.stop("a function that changes the map which it computes a value for");
        }
        if (!Strand.isOver()) {
            Context changing = name.equals("merge") ? Strand.context() : Strand.context().and(applies);
            Context none = Relations.equal(value, null).and(changing);
            put(place, changing.without(none), arguments[1], value, true);
            removeAt(place, name.equals("computeIfAbsent") ? Context.NONE : none);
        }
        return value;
    }

    private Object newNode(Item item, Object value) {
        item.node = Memory.allocate(nodeClass);
        Records.enter(item.node).confineTo(item.present);
        Memory.put(item.node, keySlot.offset, 'L', item.key);
        store(item.node, valueSlot, item.present.now(), value);
        return item.node;
    }
}
