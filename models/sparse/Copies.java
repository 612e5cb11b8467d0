package vlift.runtime.models.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.CollectionModel;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Gathering;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;

/** The constructors that copy a collection of optional elements, or take their capacity from one. */
final class Copies {
    private Copies() {
    }

    /** The new object, or {@link CollectionModel#DECLINED}. */
    static Object construct(Target target, Object[] arguments) {
        Class<?> owner = target.owner;
        boolean isList = owner == ArrayList.class || owner == ArrayDeque.class;
        if (isList && target.descriptor.equals("(I)V") && arguments[0] instanceof Choice
                && Relations.where(arguments[0], Prim.ZERO, Relations.LESS) == Context.NONE) {
            // Nothing can tell a list's capacity.
            return empty(owner);
        }
        if (target.descriptor.equals("(Ljava/util/Map;)V")) {
            return copyMap(owner, arguments[0]);
        }
        // A HashSet's order comes from its table's length, and that from the size of what it copies.
        boolean keepsOrder = isList || owner == LinkedList.class || owner == TreeSet.class
                || owner == LinkedHashSet.class;
        boolean sorted = target.descriptor.equals("(Ljava/util/SortedSet;)V");
        if (!keepsOrder || !sorted && !target.descriptor.equals("(Ljava/util/Collection;)V")
                || !Holders.isSparseInside(arguments[0])) {
            return CollectionModel.DECLINED;
        }
        Object copy = !sorted ? empty(owner)
                : Barrier.callLifted(Linker.exact(owner, "<init>", "(Ljava/util/Comparator;)V").asNew(),
                        new Object[] {Dispatch.invoke(arguments[0], "comparator", "()Ljava/util/Comparator;")});
        Loops.run("addAll", copy, arguments[0]);
        return copy;
    }

    private static Object empty(Class<?> type) {
        return Barrier.call(Linker.exact(type, "<init>", "()V").asNew(), new Object[0]);
    }

    private static Object copyMap(Class<?> type, Object sources) {
        boolean inOrder = (type == LinkedHashMap.class || type == TreeMap.class)
                && Holders.overlayOf(sources) instanceof SparseMap;
        boolean inAnyOrder = (type == HashMap.class || type == WeakHashMap.class) && isCopyable(sources);
        if (!inOrder && !inAnyOrder) {
            return CollectionModel.DECLINED;
        }
        Object map = empty(type);
        if (inOrder) {
            Loops.run("putAll", map, sources);
        } else {
            putAll(map, Choice.here(sources));
        }
        return map;
    }

    /** Each key is put once, for all the maps that have it. */
    private static void putAll(Object target, Object sources) {
        Choice all = Choice.alternatives(sources);
        Map<Object, Gathering> values = new java.util.IdentityHashMap<>();
        for (int i = 0; i < all.values.length; i++) {
            if (Holders.overlayOf(all.values[i]) instanceof SparseMap source) {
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
            Records.Entry entry = map instanceof Map && Holders.MODELLED.contains(map.getClass())
                    ? Records.enter(map) : null;
            if (entry != null && entry.overlay() instanceof Sparse sparse && HashOrder.isArbitrary(sparse)) {
                anySparse = true;
            } else if (entry == null || !HashOrder.hashByIdentity(map)) {
                return false;
            }
        }
        return anySparse || Strand.isPartial();
    }
}
