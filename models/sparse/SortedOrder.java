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
    /** In a larger map, a comparison with every key is too dear for each call. */
    private static final int MOST_CHECKED = 256;

    private SortedOrder() {
    }

    /** The real map makes this very comparison, so it may do as it likes. */
    static boolean comparesWithItself(Object comparator, Object key, Context where) {
        return signum(outcome(comparator, key, key, where, true)) != UNSURE;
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
        boolean isFound = first >= 0 && sign != UNSURE;
        if (comparator != null || Type.of(key.getClass()).kind != Kind.VALUE) {
            isFound &= confirms(items, comparator, key, first, end);
        }
        return isFound ? new SparseMap.Place(new ArrayList<>(items.subList(first, end)), first) : null;
    }

    /**
     * Keys may have changed. One that did so where its item is absent can only mislead the search. Where keys that
     * are present have lost their order, the real answer depends on the shape of the tree, so the run stops.
     */
    private static boolean confirms(List<Sparse.Item> items, Object comparator, Object key, int first, int end) {
        boolean agrees = true;
        Context passed = Context.NONE;
        for (int i = items.size() <= MOST_CHECKED || anyIsAbsent(items) ? 0 : items.size(); i < items.size(); i++) {
            Context both = items.get(i).present.and(Strand.context());
            if (both == Context.NONE) {
                continue;
            }
            Object sign = outcome(comparator, key, items.get(i).key, both, false);
            agrees &= signum(sign) == (i < first ? 1 : i < end ? 0 : -1);
            Context equal = where(sign, both, 0);
            Context disordered = passed.and(equal.or(where(sign, both, 1)));
            if (disordered != Context.NONE) {
                Strand.runUnder(disordered);
                throw Live.stop("keys that have changed their order in a sorted collection of optional elements");
            }
            passed = passed.or(equal).or(where(sign, both, -1));
        }
        return agrees;
    }

    private static boolean anyIsAbsent(List<Sparse.Item> items) {
        for (Sparse.Item item : items) {
            if (item.present.and(Strand.context()) == Context.NONE) {
                return true;
            }
        }
        return false;
    }

    /** The part of a comparison's context in which its outcome has this signum. */
    private static Context where(Object sign, Context context, int wanted) {
        if (!(sign instanceof Choice choice)) {
            return signum(sign) == wanted ? context : Context.NONE;
        }
        Context part = Context.NONE;
        for (int i = 0; i < choice.values.length; i++) {
            part = part.or(where(choice.values[i], choice.conditions[i].and(context), wanted));
        }
        return part;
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
        return signum(outcome(comparator, key, item.key, both == Context.NONE ? Strand.context() : both, false));
    }

    private static int signum(Object outcome) {
        if (outcome instanceof Choice choice) {
            for (Object other : choice.values) {
                if (signum(other) != signum(choice.values[0])) {
                    return UNSURE;
                }
            }
            return signum(choice.values[0]);
        }
        return outcome instanceof Prim ? Integer.signum(Prim.asInt(outcome)) : UNSURE;
    }

    /** What the comparison gives, which may be conditional; null if it throws. */
    private static Object outcome(Object comparator, Object left, Object right, Context where, boolean isReal) {
        if (comparator == null && !(left instanceof Comparable)) {
            return null;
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
        return sign;
    }
}
