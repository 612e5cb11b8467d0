package vlift.runtime.models.sparse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.CollectionModel;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Relations;

/**
 * One of the JDK's maps with optional entries, and so the sets built on them. A value lives in a node, which is
 * also what an iteration over the entries gives: for HashMap and TreeMap, one of the map's own class.
 */
final class SparseMap extends Sparse {
    static final String PUT = "put";
    /** An insertion by compute and its kin, which HashMap makes at the head of the bucket. */
    private static final String PUT_FIRST = "merge";
    static final String REMOVE = "remove";

    static final String TWO_OBJECTS = "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";

    /** The items that the real map holds, with their real nodes. */
    final List<Item> original = new ArrayList<>();
    /** Whether a compute method is under way. */
    boolean computing;

    private final Map<Object, List<Item>> byKey = new HashMap<>();
    private final boolean sorted;
    private final boolean refusesNull;
    private final Class<?> nodeClass;
    private final Slot keySlot;
    private final Slot valueSlot;
    private int insertions;

    SparseMap(Map<?, ?> map, Context domain) {
        super(map, domain);
        sorted = map instanceof TreeMap;
        refusesNull = map instanceof java.util.Hashtable || map instanceof java.util.concurrent.ConcurrentMap;
        Class<?> declarer = Members.load(sorted ? "java/util/TreeMap$Entry" : "java/util/HashMap$Node");
        nodeClass = map instanceof LinkedHashMap ? Members.load("java/util/LinkedHashMap$Entry") : declarer;
        keySlot = Slot.named(declarer, "key");
        valueSlot = Slot.named(declarer, "value");
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            Item item = new Item(entry.getKey(), domain);
            item.node = declarer.isInstance(entry) ? entry : newNode(item, entry.getValue());
            item.order = ++insertions;
            items.add(item);
            original.add(item);
            if (!sorted) {
                sameKey(item.key).add(item);
            }
        }
    }

    /** Whether the model can hash these keys itself, with no call into the program. */
    static boolean takesKeysOf(Map<?, ?> map) {
        for (Object key : map instanceof TreeMap ? List.of() : map.keySet()) {
            if (!Barrier.isPlainKey(map, key)) {
                return false;
            }
        }
        return !Barrier.isAccessOrdered(map);
    }

    private List<Item> sameKey(Object key) {
        List<Item> same = byKey.get(key);
        if (same == null) {
            same = new ArrayList<>(1);
            byKey.put(key, same);
        }
        return same;
    }

    Object valueOf(Item item) {
        return Shadows.read(item.node, valueSlot);
    }

    @Override
    List<Visit> visits() {
        return sorted || collection instanceof LinkedHashMap ? super.visits() : new HashOrder(this).visits();
    }

    /** A method that takes a key first, which is unconditional. The result, or {@link CollectionModel#DECLINED}. */
    Object call(Target target, Object[] arguments) {
        Object key = arguments[1];
        if (refusesNull
                && (key == null
                        || target.name.startsWith(PUT) && Relations.equal(arguments[2], null) != Context.NONE)) {
            return CollectionModel.DECLINED;
        }
        int at = key == null && sorted ? -1 : sorted ? SortedOrder.firstNotBelow(this, key, target.name.startsWith(PUT))
                : Barrier.isPlainKey(collection, key) ? 0 : -1;
        List<Item> same = at < 0 ? null : sorted ? SortedOrder.equalFrom(this, key, at) : sameKey(key);
        if (same == null) {
            return CollectionModel.DECLINED;
        }
        Merge old = new Merge();
        Context absent = Strand.context();
        for (Item item : same) {
            Context hit = item.present.and(Strand.context());
            old.add(hit, hit == Context.NONE ? null : valueOf(item));
            absent = absent.without(hit);
        }
        if (target.name.equals("containsKey")) {
            return Choice.flag(absent.not());
        }
        Object result = old.add(absent, target.name.equals("getOrDefault") ? arguments[2] : null).result();
        if (target.name.equals(REMOVE)) {
            for (Item item : same) {
                note(item.present.and(Strand.context()), REMOVE, "(Ljava/lang/Object;)Ljava/lang/Object;", item);
                item.present = item.present.without(Strand.context());
            }
        } else if (target.name.startsWith(PUT)) {
            Context replaced = target.name.equals(PUT) ? Strand.context() : Relations.equal(result, null);
            for (Item item : same) {
                store(item, item.present.and(replaced), arguments[2]);
            }
            if (absent != Context.NONE) {
                insert(key, arguments[2], absent, same, at);
            }
        }
        return result;
    }

    private void store(Item item, Context where, Object value) {
        Context running = Strand.context();
        if (where != Context.NONE) {
            Strand.runUnder(where);
            Shadows.write(item.node, valueSlot, value);
            Strand.runUnder(running.now());
        }
    }

    private Object newNode(Item item, Object value) {
        item.node = Memory.allocate(nodeClass);
        Records.enter(item.node).confineTo(item.present);
        Memory.put(item.node, keySlot.offset, 'L', item.key);
        store(item, item.present.now(), value);
        return item.node;
    }

    private void insert(Object key, Object value, Context where, List<Item> same, int sortedAt) {
        Item item = new Item(key, where);
        newNode(item, value);
        boolean first = computing && collection instanceof HashMap;
        item.order = first ? -++insertions : ++insertions;
        items.add(sorted ? sortedAt : items.size(), item);
        same.add(item);
        note(where, first ? PUT_FIRST : PUT, TWO_OBJECTS, item);
    }

    @Override
    void replay(Change change) {
        Item item = change.item();
        if (change.name().equals("resize")) {
            Object threshold = Shadows.read(collection, Slot.named(HashMap.class, "threshold"));
            Strand.runUnder(Relations.where(
                    threshold, Shadows.read(collection, Slot.named(HashMap.class, "size")), Relations.LESS));
            if (!Strand.isOver()) {
                Dispatch.invoke(collection, "resize", "()[Ljava/util/HashMap$Node;");
            }
        } else if (item == null || change.name().equals(REMOVE)) {
            Dispatch.invoke(collection, change.name(), change.descriptor(),
                    item == null ? new Object[0] : new Object[] {item.key});
        } else {
            if (change.name().equals(PUT_FIRST)) {
                Dispatch.invoke(collection, PUT_FIRST,
                        "(Ljava/lang/Object;Ljava/lang/Object;Ljava/util/function/BiFunction;)Ljava/lang/Object;",
                        item.key, Boolean.TRUE, Loops.Unused.INSTANCE);
            }
            Dispatch.invoke(collection, PUT, TWO_OBJECTS, item.key, valueOf(item));
        }
    }

    @Override
    void replayed() {
        for (Item item : sorted || collection instanceof HashMap ? List.<Item>of() : original) {
            // The real map's own entries have not seen the new values.
            Strand.runUnder(item.present.now());
            if (!Strand.isOver()) {
                Dispatch.invoke(collection, PUT, TWO_OBJECTS, item.key, valueOf(item));
            }
        }
        for (Change change : log) {
            if (change.name().equals(PUT) || change.name().equals(PUT_FIRST)) {
                Records.setOverlay(change.item().node, new DetachedEntry(collection, change.item().key));
            }
        }
    }

    /** A node that an iteration may have handed out, and that the real map now has another one for. */
    static final class DetachedEntry extends Overlay {
        private final Object map;
        private final Object key;

        DetachedEntry(Object map, Object key) {
            this.map = map;
            this.key = key;
        }

        Object call(Target target, Object[] arguments) {
            if (target.name.equals("getKey")) {
                return key;
            }
            if (target.name.equals("setValue")) {
                throw Live.stop("an entry that is changed after its map's model has gone");
            }
            Object own = Shadows.read(arguments[0], Slot.named(target.owner, "value"));
            Object value = Dispatch.invoke(map, "getOrDefault", TWO_OBJECTS, key, own);
            if (!Strand.isOver()) {
                Shadows.write(arguments[0], Slot.named(target.owner, "value"), value);
            }
            return CollectionModel.DECLINED;
        }

        @Override
        public void settle(Object object, Context domain, String cause) {
            // Its last value stays.
        }
    }
}
