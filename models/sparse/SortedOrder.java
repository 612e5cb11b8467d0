package vlift.runtime.models.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Memory;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;

/**
 * Where a key belongs among optional items, in a TreeMap or a sort. The JDK would compare other pairs, so this is right
 * only for a comparison that has no effects and gives one answer; the run stops if it is seen to do otherwise.
 */
final class SortedOrder {
    private static final int UNSURE = Integer.MIN_VALUE;

    private SortedOrder() {
    }

    private static Object comparatorOf(SparseMap map) {
        return Memory.field(map.collection, TreeMap.class, "comparator");
    }

    /** Negative if the comparisons do not tell. */
    static int firstNotBelow(SparseMap map, Object key, boolean inserting) {
        // An empty TreeMap makes this very comparison to check a new key's type, so it may do as it likes.
        Context empty = inserting ? Strand.context().without(map.whereAny()) : Context.NONE;
        if (empty != Context.NONE && compare(comparatorOf(map), key, key, empty, true) == UNSURE) {
            return -1;
        }
        return search(map.items, comparatorOf(map), key, false);
    }

    /** The key's place among sorted items, before or after its equals; negative if the comparisons do not tell. */
    static int search(List<Sparse.Item> items, Object comparator, Object key, boolean afterEquals) {
        int low = 0;
        int high = items.size();
        while (low < high) {
            int middle = low + high >>> 1;
            int sign = compare(comparator, key, items.get(middle));
            if (sign == UNSURE) {
                return -1;
            }
            boolean later = sign > 0 || sign == 0 && afterEquals;
            low = later ? middle + 1 : low;
            high = later ? high : middle;
        }
        return low;
    }

    /** Null if the comparisons do not tell. */
    static List<Sparse.Item> equalFrom(SparseMap map, Object key, int first) {
        List<Sparse.Item> equal = new ArrayList<>();
        for (Sparse.Item item : map.items.subList(first, map.items.size())) {
            int sign = compare(comparatorOf(map), key, item);
            if (sign != 0) {
                return sign == UNSURE ? null : equal;
            }
            equal.add(item);
        }
        return equal;
    }

    /** Where the two never meet their order is free, but must still be one that holds for the others. */
    private static int compare(Object comparator, Object key, Sparse.Item item) {
        Context both = Strand.context().and(item.present);
        return compare(comparator, key, item.key, both == Context.NONE ? Strand.context() : both, false);
    }

    private static int compare(Object comparator, Object left, Object right, Context where, boolean isReal) {
        if (comparator == null && !(left instanceof Comparable)) {
            return UNSURE;
        }
        Context context = Strand.context();
        Strand.runUnder(where);
        Thrown before = Strand.thrown();
        long effects = Run.effects();
        Object sign = comparator == null ? Dispatch.invoke(left, "compareTo", "(Ljava/lang/Object;)I", right)
                : Dispatch.invoke(comparator, "compare", "(Ljava/lang/Object;Ljava/lang/Object;)I", left, right);
        boolean threw = Strand.thrown() != before;
        sign = threw ? null : Choice.here(sign);
        Strand.dropThrownSince(before);
        Strand.runUnder(context.now());
        if (Run.effects() != effects && (threw || !isReal) || Strand.isOver()) {
            throw Live.stop("a comparison with side effects, in a sorted collection of optional elements");
        }
        return sign instanceof Prim ? Integer.signum(Prim.asInt(sign)) : UNSURE;
    }
}
