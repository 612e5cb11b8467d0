package vlift.runtime.models.sparse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;

/** A HashMap, LinkedHashMap, WeakHashMap, Hashtable or ConcurrentHashMap of optional entries. */
final class SparseHashMap extends SparseMap {
    /** The items that the real map holds. */
    final List<Item> original = new ArrayList<>(items);

    private final Map<Object, List<Item>> byKey = new HashMap<>();
    private int insertions;

    SparseHashMap(Map<?, ?> map, Context domain) {
        super(map, domain,
                Members.load(map instanceof LinkedHashMap ? "java/util/LinkedHashMap$Entry"
                : "java/util/HashMap$Node"));
        for (Item item : items) {
            item.order = ++insertions;
            find(item.key, false).equal().add(item);
        }
    }

    /** Whether the model can hash these keys itself, with no call into the program. */
    static boolean takesKeysOf(Map<?, ?> map) {
        for (Object key : map.keySet()) {
            if (!Barrier.isPlainKey(map, key)) {
                return false;
            }
        }
        return !Barrier.isAccessOrdered(map);
    }

    @Override
    Place find(Object key, boolean inserts) {
        if (!Barrier.isPlainKey(collection, key)) {
            return null;
        }
        List<Item> equal = byKey.get(key);
        if (equal == null) {
            equal = new ArrayList<>(1);
            byKey.put(key, equal);
        }
        return new Place(equal, items.size());
    }

    @Override
    void insert(Item item, Place place, boolean computed) {
        boolean first = computed && collection instanceof HashMap;
        item.order = first ? -++insertions : ++insertions;
        items.add(item);
        place.equal().add(item);
        note(item.present, first ? Edit.ADD_FIRST : Edit.ADD, item, null);
    }

    @Override
    void beforeCompute() {
        if (collection instanceof HashMap) {
            note(Strand.context(), Edit.RESIZE, null, null);
        }
    }

    @Override
    boolean refusesNull() {
        return collection instanceof Hashtable || collection instanceof ConcurrentHashMap;
    }

    @Override
    List<Visit> visits() {
        return collection instanceof LinkedHashMap ? super.visits() : new HashOrder(this).visits();
    }

    /** A ConcurrentHashMap keeps the new values of its old entries in the model's nodes. */
    @Override
    Context whereStale() {
        return collection instanceof ConcurrentHashMap ? domain.now() : super.whereStale();
    }

    @Override
    void materialise() {
        HashOrder order = new HashOrder(this);
        if (Run.canSplit() && order.followLog()) {
            buildTable(order);
        } else {
            replay();
        }
    }

    /** Links the model's own nodes into a table of each length. */
    private void buildTable(HashOrder order) {
        Context changed = Strand.context();
        for (int length : order.lengths()) {
            Strand.runUnder(order.where(length));
            Object[] table = Records.born((Object[]) java.lang.reflect.Array.newInstance(
                    Members.load("java/util/HashMap$Node"), length));
            List<Item> sorted = order.sortedFor(length - 1);
            for (int i = sorted.size() - 1; i >= 0; i--) {
                Item item = sorted.get(i);
                int bucket = HashOrder.hash(item) & length - 1;
                Memory.put(item.node, fieldOf(item.node, "hash").offset, 'I', Prim.of(HashOrder.hash(item)));
                Strand.runUnder(item.present.and(order.where(length)));
                if (!Strand.isOver()) {
                    Shadows.write(item.node, fieldOf(item.node, "next"), Shadows.readElement(table, bucket));
                    Shadows.writeElement(table, bucket, item.node);
                }
            }
            Strand.runUnder(order.where(length));
            set("table", table);
            set("threshold", Prim.of(HashOrder.threshold(length)));
        }
        Strand.runUnder(changed.now());
        set("size", size());
        countChange();
        if (collection instanceof LinkedHashMap) {
            set("tail", chain("before", false));
            set("head", chain("after", true));
        }
    }

    /** Points each node's field at the one before it in this direction, and gives the last. */
    private Object chain(String field, boolean backwards) {
        Object previous = null;
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(backwards ? items.size() - 1 - i : i);
            Context present = item.present.and(Strand.context());
            store(item.node, fieldOf(item.node, field), present, previous);
            previous = new Merge().add(present, item.node).add(Strand.context().without(present), previous).result();
        }
        return previous;
    }

    /** Makes each change again through the map's own methods. Keys without state hash now as they did then. */
    private void replay() {
        Context changed = Strand.context();
        for (Item item : collection instanceof ConcurrentHashMap ? original : List.<Item>of()) {
            putReally(item);
        }
        for (Change change : log) {
            Strand.runUnder(change.context().and(changed));
            if (!Strand.isOver()) {
                replay(change.edit(), change.item());
            }
        }
    }

    private void replay(Edit edit, Item item) {
        switch (edit) {
            case CLEAR -> Dispatch.invoke(collection, "clear", "()V");
            case REMOVE -> Dispatch.invoke(collection, "remove", "(Ljava/lang/Object;)Ljava/lang/Object;", item.key);
            case RESIZE -> {
                Strand.runUnder(Relations.where(Shadows.read(collection, field("threshold")),
                        Shadows.read(collection, field("size")), Relations.LESS));
                if (!Strand.isOver()) {
                    Dispatch.invoke(collection, "resize", "()[Ljava/util/HashMap$Node;");
                }
            }
            case ADD_FIRST -> {
                Dispatch.invoke(collection, "merge",
                        "(Ljava/lang/Object;Ljava/lang/Object;Ljava/util/function/BiFunction;)Ljava/lang/Object;",
                        item.key, Boolean.TRUE, Loops.Unused.INSTANCE);
                putReally(item);
            }
            default -> putReally(item);
        }
    }

    private void putReally(Item item) {
        Dispatch.invoke(collection, "put", TWO_OBJECTS, item.key, valueOf(item));
        if (item.shown && Run.canSplit()) {
            boolean weak = collection instanceof WeakHashMap;
            HeldEntry.of(item).forward(Strand.context(), Dispatch.invoke(collection, weak ? "getEntry" : "getNode",
                    weak ? "(Ljava/lang/Object;)Ljava/util/WeakHashMap$Entry;"
                            : "(Ljava/lang/Object;)Ljava/util/HashMap$Node;", item.key));
        }
    }
}
