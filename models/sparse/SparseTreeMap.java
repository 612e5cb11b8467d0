package vlift.runtime.models.sparse;

import java.util.TreeMap;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Prim;

/** A TreeMap of optional entries. Its items are in order, and it never compares two of them again. */
final class SparseTreeMap extends SparseMap {
    private static final String NODE = "java/util/TreeMap$Entry";

    private final Object comparator;

    SparseTreeMap(TreeMap<?, ?> map, Context domain) {
        super(map, domain, Members.load(NODE));
        comparator = map.comparator();
    }

    @Override
    Place find(Object key, boolean inserts) {
        if (key == null || comparator == null && !(key instanceof Comparable)) {
            return null;
        }
        // An empty TreeMap compares a new key with itself, to check its type.
        Context empty = inserts ? Strand.context().without(whereAny()) : Context.NONE;
        if (empty != Context.NONE && !SortedOrder.comparesWithItself(comparator, key, empty)) {
            return null;
        }
        return SortedOrder.find(items, comparator, key);
    }

    @Override
    void insert(Item item, Place place, boolean computed) {
        items.add(place.index(), item);
        note(item.present, Edit.ADD, item, null);
    }

    @Override
    void remove(Item item, Context where, Object cursor) {
        if (item.shown) {
            // The real map may move another key into the removed node, depending on the shape of its tree.
            HeldEntry.of(item).spoil(item.present.and(where));
        }
        super.remove(item, where, cursor);
        if (item.present == Context.NONE) {
            // Its key may change from now on.
            items.remove(item);
        }
    }

    /**
     * Only comparisons could tell the shape of the tree, so this builds a balanced one, with a node for each position.
     */
    @Override
    void materialise() {
        Positions positions = new Positions(visits());
        Object[] keys = positions.layOut(this, View.KEYS);
        Object[] values = positions.layOut(this, View.VALUES);
        Object[] nodes = new Object[keys.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = Records.born(Memory.allocate(Members.load(NODE)));
            Shadows.write(nodes[i], fieldOf(nodes[i], "key"), keys[i]);
            Shadows.write(nodes[i], fieldOf(nodes[i], "value"), values[i]);
        }
        for (int i = 0; i < items.size() && Run.canSplit(); i++) {
            if (items.get(i).shown) {
                HeldEntry.of(items.get(i)).forward(items.get(i).present.and(Strand.context()), positions.at(i, nodes));
            }
        }
        Fork fork = new Fork(positions.sizes());
        while (fork.next()) {
            int size = Prim.asInt(fork.value());
            // All levels but the last are full; that one is red.
            int blackLevels = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size + 1);
            set("root", link(nodes, 0, size, null, blackLevels));
            fork.yields(null);
        }
        fork.join();
        set("size", positions.sizes());
        countChange();
    }

    private static Object link(Object[] nodes, int from, int to, Object parent, int blackLevels) {
        if (from == to) {
            return null;
        }
        int middle = from + to >>> 1;
        Object node = nodes[middle];
        Shadows.write(node, fieldOf(node, "parent"), parent);
        Shadows.write(node, fieldOf(node, "color"), Prim.of(blackLevels > 0));
        Shadows.write(node, fieldOf(node, "left"), link(nodes, from, middle, node, blackLevels - 1));
        Shadows.write(node, fieldOf(node, "right"), link(nodes, middle + 1, to, node, blackLevels - 1));
        return node;
    }
}
