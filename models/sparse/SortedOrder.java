package vlift.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * Where a key belongs among a sparse TreeMap's items. The real map would compare other pairs, so this is right
 * only for a comparison that has no effects and gives one answer; the run stops if it is seen to do otherwise.
 */
final class SortedOrder {
    private static final int UNSURE = Integer.MIN_VALUE;

    private SortedOrder() {
    }

    /** Negative if the comparisons do not tell. */
    static int firstNotBelow(SparseMap map, Object key) {
        int low = 0;
        int high = map.items.size();
        if (high == 0 && compare(map, key, key) == UNSURE) {
            return -1;
        }
        while (low < high) {
            int middle = low + high >>> 1;
            int sign = compare(map, key, map.items.get(middle).key);
            if (sign == UNSURE) {
                return -1;
            }
            low = sign > 0 ? middle + 1 : low;
            high = sign > 0 ? high : middle;
        }
        return low;
    }

    /** Null if the comparisons do not tell. */
    static List<Sparse.Item> equalFrom(SparseMap map, Object key, int first) {
        List<Sparse.Item> equal = new ArrayList<>();
        for (Sparse.Item item : map.items.subList(first, map.items.size())) {
            int sign = compare(map, key, item.key);
            if (sign != 0) {
                return sign == UNSURE ? null : equal;
            }
            equal.add(item);
        }
        return equal;
    }

    private static int compare(SparseMap map, Object left, Object right) {
        Object comparator = Memory.field(map.collection, TreeMap.class, "comparator");
        if (comparator == null && !(left instanceof Comparable)) {
            return UNSURE;
        }
        Context context = Run.context;
        Run.Thrown before = Run.thrown;
        long effects = Run.effects;
        Object sign = comparator == null ? Calls.invoke(left, "compareTo", "(Ljava/lang/Object;)I", right)
                : Calls.invoke(comparator, "compare", "(Ljava/lang/Object;Ljava/lang/Object;)I", left, right);
        boolean threw = Run.thrown != before;
        Run.thrown = before;
        Run.context = context.now();
        if (Run.effects != effects || Run.isOver()) {
            throw Live.stop("a comparison with side effects, in a sorted collection of optional elements");
        }
        return threw || Choice.here(sign) instanceof Choice ? UNSURE : Integer.signum(Prim.asInt(Choice.here(sign)));
    }
}
