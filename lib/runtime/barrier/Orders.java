package vlift.runtime.barrier;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Type;

/** What the JDK's collections call to keep their order. */
final class Orders {
    private static final Set<Class<?>> SOURCES = Set.of(ArrayList.class, java.util.LinkedList.class, ArrayDeque.class,
            HashMap.class, java.util.LinkedHashMap.class, java.util.WeakHashMap.class, TreeMap.class, HashSet.class,
            java.util.LinkedHashSet.class, TreeSet.class, Arrays.asList().getClass());

    private Orders() {
    }

    /** The comparator of a real collection, or else an element that stands for all; null if it compares nothing. */
    static Object comparedIn(Object collection) {
        Object map = collection instanceof TreeSet ? Memory.field(collection, TreeSet.class, "m") : collection;
        if (map instanceof TreeMap) {
            return Memory.field(map, TreeMap.class, "comparator");
        }
        if (collection instanceof PriorityQueue) {
            Object comparator = Memory.field(collection, PriorityQueue.class, "comparator");
            return comparator != null ? comparator
                                      : ((Object[]) Memory.field(collection, PriorityQueue.class, "queue"))[0];
        }
        // Any other sorted one is not looked into.
        return Type.of(collection.getClass()).isSorted ? collection : null;
    }

    /** Whether going through it reads only its own structure. */
    static boolean isPlainSource(Object source) {
        return SOURCES.contains(source.getClass())
                || source.getClass().getName().startsWith("java.util.ImmutableCollections$")
                && !source.getClass().getName().contains("Sub");
    }
}
