package vlift.runtime.heap;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.rules.Table;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;

/**
 * Lends a whole collection to the one context that has ever filled it, so that the JDK's real code can work on it.
 * Its nodes then exist only there, and need no shadows; its own fields become {@link Loans}.
 */
public final class LentCollections {
    private static final int LONGEST_WAIT = 1 << 20;
    private static final int SHORTEST_WAIT = 4;
    private static final int PLACES_PER_CALL = 8;
    private static final Set<Class<?>> CLASSES = Set.of(ArrayList.class, LinkedList.class, ArrayDeque.class,
            PriorityQueue.class, HashMap.class, LinkedHashMap.class, TreeMap.class);
    /** Where these are all zero, the collection has never had a node. */
    private static final Set<String> COUNTS = Set.of("size", "modCount", "head", "tail");
    /** From the collection to its arrays and nodes, and from node to node. Other links lead to the same nodes. */
    private static final Set<String> LINKS =
            Set.of("table", "elementData", "elements", "queue", "root", "first", "next");
    private static final Set<String> BRANCHES = Set.of("left", "right");
    /** Real code fills these caches for all configurations. */
    private static final Set<String> VIEWS = Set.of("keySet", "values", "entrySet", "navigableKeySet");

    private LentCollections() {
    }

    /** Whether the running context has this object, or the map behind this set. It may get it by asking. */
    @DontInline
    public static boolean has(Object object, Records.Entry entry) {
        if (entry != null && !entry.isLoose() || !Strand.isCurrent()) {
            return false;
        }
        Class<?> type = object.getClass();
        if (entry != null && entry.shadowCount > 0) {
            Loans loans = entry.loans != null || !CLASSES.contains(type) ? entry.loans : Loans.of(entry);
            boolean has = loans != null && (loans.whole == Strand.context() || --loans.wait < 0 && lend(object, entry));
            if (has) {
                Run.noteDetour();
                Run.noteEffect();
            }
            return has;
        }
        Object map = type == HashSet.class || type == LinkedHashSet.class || type == TreeSet.class
                ? Memory.UNSAFE.getReference(object, Type.of(type).owners()[0].offset)
                : null;
        return map instanceof Map && has(map, Records.find(map));
    }

    private static boolean lend(Object collection, Records.Entry entry) {
        Loans loans = entry.loans;
        // A method of the JDK that is under way may have parts of it in its locals.
        if (!Run.canSplit() || Strand.isSpeculating() || Strand.frame() != null && Strand.frame().isPlatform()) {
            return false;
        }
        loans.wait = SHORTEST_WAIT;
        if (entry.isCovered() || !CLASSES.contains(collection.getClass()) || !Table.isAudited()
                || !isOthersEmpty(collection, entry)
                || (entry.touched || !loans.wasWalked) && !own(collection, entry)) {
            loans.patience = Math.min(loans.patience * 2, LONGEST_WAIT);
            loans.wait += loans.patience;
            return false;
        }
        for (Slot slot : Type.of(collection.getClass()).fields()) {
            Object value = Shadows.read(collection, slot);
            if (!slot.isFinal && !VIEWS.contains(slot.name)) {
                Shadows.attach(collection, entry, slot, 0, Loans.asShadow(value));
                Shadows.putReal(collection, slot, 0, within(value, Strand.context()));
                loans.lend(entry, Shadows.position(entry, slot));
            }
        }
        entry.touched = false;
        loans.wasWalked = true;
        loans.whole = Strand.context();
        return true;
    }

    /** Whether it has one state here, and one elsewhere in which it has always been empty. */
    private static boolean isOthersEmpty(Object collection, Records.Entry entry) {
        Context others = entry.birth.without(Strand.context());
        for (Slot slot : Type.of(collection.getClass()).fields()) {
            Object value = Shadows.read(collection, slot);
            Object theirs = within(value, others);
            if (within(value, Strand.context()) instanceof Choice || theirs instanceof Choice
                    || (slot.isFinal || VIEWS.contains(slot.name)) && value instanceof Choice
                    || slot.type == 'I' && COUNTS.contains(slot.name) && Prim.asInt(theirs) != 0) {
                return false;
            }
        }
        return true;
    }

    private static Object within(Object value, Context context) {
        return value instanceof Choice choice ? choice.within(context) : value;
    }

    /** Gives the others an array of their own, and makes all the parts real. False if some part cannot be. */
    private static boolean own(Object collection, Records.Entry entry) {
        Context others = entry.birth.without(Strand.context());
        ArrayDeque<Object> parts = new ArrayDeque<>();
        for (Slot slot : Type.of(collection.getClass()).fields()) {
            Object value = LINKS.contains(slot.name) ? Shadows.read(collection, slot) : null;
            Object ours = within(value, Strand.context());
            if (within(value, others) instanceof Object[] array && array.length > 0) {
                Object fresh = Array.newInstance(array.getClass().getComponentType(), array.length);
                Shadows.attach(collection, entry, slot, 0,
                        Loans.asShadow(Choice.either(Strand.context(), ours, others, fresh)));
            }
            if (ours != null && !(ours instanceof Object[] array && array.length == 0)) {
                parts.add(ours);
            }
        }
        long places = 0;
        while (!parts.isEmpty()) {
            Object part = parts.poll();
            places += part instanceof Object[] array ? array.length : PLACES_PER_CALL;
            if (!makeReal(part)) {
                entry.loans.wait += (int) (places / PLACES_PER_CALL);
                return false;
            }
            addLinked(part, collection, parts);
        }
        entry.loans.wait += (int) (places / PLACES_PER_CALL);
        return true;
    }

    private static boolean makeReal(Object part) {
        Records.Entry entry = Records.find(part);
        if (entry == null || !entry.isPrivate()) {
            return true;
        }
        if (!entry.isLoose()) {
            return false;
        }
        // From now on a shadow with one value here is resolved.
        entry.birth = Strand.context();
        if (WriteBack.cacheAll(part, entry) != null) {
            return false;
        }
        entry.touched = false;
        return true;
    }

    private static void addLinked(Object part, Object collection, ArrayDeque<Object> parts) {
        if (part instanceof Object[] array) {
            for (int i = 0; collection instanceof Map && i < array.length; i++) {
                if (array[i] != null) {
                    parts.add(array[i]);
                }
            }
            return;
        }
        for (Slot slot : Type.of(part.getClass()).fields()) {
            boolean leadsOn = (collection instanceof TreeMap ? BRANCHES : LINKS).contains(slot.name);
            Object next = leadsOn ? Memory.UNSAFE.getReference(part, slot.offset) : null;
            if (next != null) {
                parts.add(next);
            }
        }
    }
}
