package vlift.runtime.models.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;

/** Finds the overlay that holds the elements which a collection, a set, a view or a wrapper shows. */
final class Holders {
    static final Set<Class<?>> MODELLED = Set.of(ArrayList.class, LinkedList.class, ArrayDeque.class, HashMap.class,
            LinkedHashMap.class, TreeMap.class, WeakHashMap.class, Hashtable.class, ConcurrentHashMap.class);

    private static final Set<Class<?>> SETS = Set.of(HashSet.class, LinkedHashSet.class, TreeSet.class);
    /** The views that show all of a map in its own order, by their classes' simple names. */
    private static final Map<String, View> VIEWS = Map.of("KeySet", View.KEYS, "LinkedKeySet",
            View.KEYS, "Values", View.VALUES, "LinkedValues", View.VALUES, "EntrySet",
            View.ENTRIES, "LinkedEntrySet", View.ENTRIES);

    private Holders() {
    }

    /** Null if it has none. */
    static Overlay overlayOf(Object object) {
        Records.Entry entry = object == null || object instanceof Choice ? null : Records.find(object);
        return entry == null ? null : entry.overlay();
    }

    /** The overlay of a collection, or of the map behind a set or a plain view. */
    static Sparse behind(Object object) {
        if (overlayOf(object) instanceof Sparse sparse) {
            return sparse;
        }
        if (object instanceof Collection && (SETS.contains(object.getClass()) || viewOf(object) != null)) {
            Slot[] owners = Type.of(object.getClass()).owners();
            return overlayOf(Choice.here(Shadows.read(object, owners[0]))) instanceof Sparse sparse ? sparse : null;
        }
        return null;
    }

    /** Null unless it is such a view. */
    static View viewOf(Object collection) {
        String name = collection.getClass().getName();
        View view = VIEWS.get(name.substring(name.indexOf('$') + 1));
        if (view == null || !MODELLED.contains(collection.getClass().getNestHost())) {
            return null;
        }
        Slot reversed = Sparse.fieldOf(collection, "reversed");
        return reversed == null || Shadows.read(collection, reversed) == Prim.ZERO ? view : null;
    }

    /** What an unmodifiable wrapper shows. */
    private static Object unwrapped(Object collection) {
        boolean wraps = collection instanceof Collection && collection.getClass().getNestHost() == Collections.class
                && collection.getClass().getName().startsWith("java.util.Collections$Unmodifiable")
                && !collection.getClass().getName().endsWith("EntrySet");
        return wraps ? unwrapped(Choice.here(Shadows.read(collection, Sparse.fieldOf(collection, "c")))) : collection;
    }

    static boolean isSparseInside(Object collection) {
        return behind(unwrapped(collection)) != null;
    }

    /**
     * Whether these are collections of the JDK that hold their own elements, and are not the other one. A view of that
     * would change under a bulk operation, and the program's collection could tell how it is read.
     */
    static boolean areWhole(Object collections, Object other) {
        for (Object given : Choice.alternatives(collections).values) {
            Object each = unwrapped(given);
            if (!(each instanceof Collection) || each == other) {
                return false;
            }
            Class<?> type = each.getClass();
            boolean isFixed = type.getName().startsWith("java.util.ImmutableCollections$")
                    && !type.getName().contains("Sub")
                    || type.getNestHost() == Arrays.class || each instanceof java.util.EnumSet;
            if (!isFixed && !MODELLED.contains(type) && !SETS.contains(type) && viewOf(each) == null) {
                return false;
            }
        }
        return true;
    }
}
