package vlift.runtime.models.sparse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Numbers;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;

/**
 * The order in which a sparse HashMap's entries come: by bucket, and so by the table's length, which is worked out
 * for each configuration by following the log with HashMap's rules of growth.
 */
final class HashOrder {
    private static final int DEFAULT_LENGTH = 16;
    /** A bucket that grows past this many entries doubles a table shorter than TREE_LENGTH, and else becomes a tree. */
    private static final int FULL_BUCKET = 8;
    private static final int TREE_LENGTH = 64;
    private static final float LOAD_FACTOR = 0.75f;
    private static final int ISUB = 100;

    private final SparseHashMap map;
    private final Map<Sparse.Item, Context> present = new IdentityHashMap<>();
    /** By the logarithm of the table's length: the configurations that have it. */
    private final Context[] lengths = new Context[Integer.SIZE];
    private Object size;
    private boolean anyTree;

    HashOrder(SparseHashMap map) {
        this.map = map;
    }

    static int hash(Sparse.Item item) {
        int code = item.key == null ? 0 : item.key.hashCode();
        return code ^ code >>> 16;
    }

    static boolean isArbitrary(Sparse map) {
        for (Sparse.Item item : map.items) {
            if (item.key == null || item.key instanceof Choice || !Type.of(item.key.getClass()).hashesByIdentity()) {
                return false;
            }
        }
        return map.collection.getClass() == HashMap.class || map.collection instanceof java.util.WeakHashMap;
    }

    /** For a map without an overlay. */
    static boolean hashByIdentity(Object map) {
        Records.Entry entry = Records.find(map);
        if (entry != null && !entry.isReal()) {
            return false;
        }
        for (Object key : ((Map<?, ?>) map).keySet()) {
            if (key == null || !Type.of(key.getClass()).hashesByIdentity()) {
                return false;
            }
        }
        return true;
    }

    List<Sparse.Visit> visits() {
        List<Sparse.Visit> visits = new ArrayList<>();
        if (isArbitrary(map)) {
            // Identity hashes promise no order. This one is the same in all maps, so their loops can keep in step.
            for (Sparse.Item item : sortedFor(Integer.MAX_VALUE)) {
                visits.add(new Sparse.Visit(item, item.present, hash(item)));
            }
            return visits;
        }
        if (!followLog()) {
            return null;
        }
        for (int length : lengths()) {
            for (Sparse.Item item : sortedFor(length - 1)) {
                visits.add(new Sparse.Visit(item, item.present.and(where(length)), visits.size()));
            }
        }
        return visits;
    }

    /** After {@link #followLog}: the lengths that the table has in the running context. */
    List<Integer> lengths() {
        List<Integer> used = new ArrayList<>();
        for (int log = 0; log < lengths.length; log++) {
            if (lengths[log] != Context.NONE) {
                used.add(1 << log);
            }
        }
        return used;
    }

    Context where(int length) {
        return lengths[Integer.numberOfTrailingZeros(length)];
    }

    static int threshold(int length) {
        return (int) (length * LOAD_FACTOR);
    }

    List<Sparse.Item> sortedFor(int mask) {
        List<Sparse.Item> sorted = new ArrayList<>(map.items);
        sorted.sort(new Comparator<Sparse.Item>() {
            @Override
            public int compare(Sparse.Item a, Sparse.Item b) {
                int byBucket = Integer.compare(hash(a) & mask, hash(b) & mask);
                return byBucket != 0 ? byBucket : Integer.compare(a.order, b.order);
            }
        });
        return sorted;
    }

    /** False if it is no HashMap, if some configuration's has a tree in it, or if its load factor is unusual. */
    boolean followLog() {
        if (!(map.collection instanceof HashMap<?, ?> real)) {
            return false;
        }
        Object[] table = (Object[]) Memory.field(real, HashMap.class, "table");
        int threshold = Memory.UNSAFE.getInt(real, Slot.named(HashMap.class, "threshold").offset);
        java.util.Arrays.fill(lengths, Context.NONE);
        int length = table != null ? table.length : threshold > 0 ? threshold : DEFAULT_LENGTH;
        lengths[Integer.numberOfTrailingZeros(length)] = Strand.context();
        size = Prim.of(map.original.size());
        for (Sparse.Item item : map.original) {
            present.put(item, Strand.context());
            anyTree |= item.node.getClass().getName().endsWith("TreeNode");
        }
        for (Sparse.Change change : map.log) {
            follow(change, change.context().and(Strand.context()));
        }
        return !anyTree && Memory.UNSAFE.getFloat(real, Slot.named(HashMap.class, "loadFactor").offset) == LOAD_FACTOR;
    }

    private void follow(Sparse.Change change, Context where) {
        switch (change.edit()) {
            case RESIZE -> growIfFull(where);
            case CLEAR -> {
                size = Choice.either(where, Prim.ZERO, Strand.context().without(where), size);
                for (Map.Entry<Sparse.Item, Context> entry : present.entrySet()) {
                    entry.setValue(entry.getValue().without(where));
                }
            }
            case REMOVE -> {
                size = Numbers.binary(size, Choice.flag(where), ISUB);
                present.put(change.item(), present.get(change.item()).without(where));
            }
            default -> {
                boolean byPut = change.edit() == Sparse.Edit.ADD;
                growIfCrowded(change.item(), where, byPut ? FULL_BUCKET : FULL_BUCKET - 1);
                present.put(change.item(), where);
                size = Numbers.add(size, Choice.flag(where));
                growIfFull(byPut ? where : Context.NONE);
            }
        }
    }

    private void growIfCrowded(Sparse.Item added, Context where, int limit) {
        for (int log = lengths.length - 2; log >= 0; log--) {
            Context part = lengths[log].and(where);
            List<Context> neighbours = new ArrayList<>();
            for (Sparse.Item other : part == Context.NONE ? List.<Sparse.Item>of() : present.keySet()) {
                if (((hash(other) ^ hash(added)) & (1 << log) - 1) == 0) {
                    neighbours.add(present.get(other));
                }
            }
            if (neighbours.size() >= limit) {
                Object count = Prim.ZERO;
                for (Context neighbour : neighbours) {
                    count = Numbers.add(count, Choice.flag(neighbour));
                }
                Context crowded = part.without(Relations.where(count, Prim.of(limit), Relations.LESS));
                anyTree |= crowded != Context.NONE && 1 << log >= TREE_LENGTH;
                grow(log, crowded);
            }
        }
    }

    private void growIfFull(Context where) {
        for (int log = lengths.length - 3; log >= 0; log--) {
            Context part = lengths[log].and(where);
            if (part != Context.NONE) {
                grow(log, part.and(Relations.where(Prim.of(threshold(1 << log)), size, Relations.LESS)));
            }
        }
    }

    private void grow(int log, Context where) {
        lengths[log] = lengths[log].without(where);
        lengths[log + 1] = lengths[log + 1].or(where);
    }
}
