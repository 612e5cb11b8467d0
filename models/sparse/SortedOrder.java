package vlift.runtime.models.sparse;

import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Type;
import vlift.runtime.rules.Kind;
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

    /** The real map makes this very comparison, so it may do as it likes. */
    static boolean comparesWithItself(Object comparator, Object key, Context where) {
        return compare(comparator, key, key, where, true) != UNSURE;
    }

    /** For a stable sort. Negative if the comparisons do not tell. */
    static int placeAfterEquals(List<Sparse.Item> items, Object comparator, Sparse.Item item) {
        return search(items, comparator, item.key, true);
    }

    /** Null if the comparisons do not tell. */
    static SparseMap.Place find(List<Sparse.Item> items, Object comparator, Object key) {
        int first = search(items, comparator, key, false);
        int end = first;
        int sign = 0;
        while (first >= 0 && end < items.size() && (sign = compare(comparator, key, items.get(end))) == 0) {
            end++;
        }
        if (first < 0 || sign == UNSURE) {
            return null;
        }
        // A key may have changed where its item is absent, and so have misled the search.
        for (int i = mayBeMisled(items, comparator, key) ? 0 : items.size(); i < items.size(); i++) {
            boolean meets = items.get(i).present.and(Strand.context()) != Context.NONE;
            if (meets && compare(comparator, key, items.get(i)) != (i < first ? 1 : i < end ? 0 : -1)) {
                return null;
            }
        }
        return new SparseMap.Place(new ArrayList<>(items.subList(first, end)), first);
    }

    private static boolean mayBeMisled(List<Sparse.Item> items, Object comparator, Object key) {
        boolean isFixed = comparator == null && Type.of(key.getClass()).kind == Kind.VALUE;
        for (int i = 0; !isFixed && i < items.size(); i++) {
            if (items.get(i).present.and(Strand.context()) == Context.NONE) {
                return true;
            }
        }
        return false;
    }

    private static int search(List<Sparse.Item> items, Object comparator, Object key, boolean afterEquals) {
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
