package vlift.runtime.models.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Casts;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Touches;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.CollectionModel;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Table;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Conversion;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Step;

/**
 * Sends calls on the JDK's collections to their {@link Sparse} overlays, and gives a collection one when its first
 * optional element comes. That happens while there are too many configurations for a value to have an
 * alternative for each. Below that it serves only short lists of listeners, so that each is called under one context.
 */
final class SparseModel implements CollectionModel {
    private static final int LARGEST_START = 512;
    private static final int MOST_LISTENERS = 32;
    private static final int LEAST_CONFIGURATIONS = 16;
    private static final Set<String> INSERTING = Set.of("add", "addLast", "addFirst", "offer", "offerLast",
            "offerFirst", "push", "put", "putIfAbsent", "computeIfAbsent", "compute", "merge");

    /** The receiver, if the call has one, is unconditional. */
    @Override
    public Object call(Target target, Object[] arguments) {
        if (!Table.isAudited()) {
            return DECLINED;
        }
        if (target.isNew) {
            return Run.isVast() ? Copies.construct(target, arguments) : DECLINED;
        }
        if (target.isStatic || target.isSuperCall || target.owner == Object.class) {
            return target.owner == Loops.class ? answer(target, arguments) : DECLINED;
        }
        Object receiver = arguments[0];
        if (receiver instanceof java.util.StringJoiner && Run.isVast()) {
            return SparseJoiner.call(target, arguments);
        }
        Overlay overlay = Holders.overlayOf(receiver);
        if (overlay instanceof Cursor cursor) {
            return cursor.call(target, arguments);
        }
        if (overlay instanceof HeldEntry entry) {
            return entry.call(target, arguments);
        }
        if (receiver instanceof Collection || receiver instanceof Map) {
            return Type.of(receiver.getClass()).lifted ? DECLINED : onCollection(target, arguments, overlay);
        }
        if (target.owner.getNestHost() == ArrayDeque.class) {
            refuseStaleDeque(receiver);
        }
        return DECLINED;
    }

    /** A deque's iterator from before the model has no count of changes, and would see where the elements lie. */
    private static void refuseStaleDeque(Object iterator) {
        Slot owner = Sparse.fieldOf(iterator, "this$0");
        Slot fence = Sparse.fieldOf(iterator, "fence");
        boolean isUnbound = fence != null && Prim.same(Shadows.read(iterator, fence), Prim.of(-1));
        if (owner != null && !isUnbound && Holders.overlayOf(Shadows.read(iterator, owner)) instanceof Sparse deque
                && deque.whereStale().and(Strand.context()) != Context.NONE) {
            Strand.runUnder(deque.whereStale().and(Strand.context()));
            throw Live.stop("an iterator that is used after its collection has changed");
        }
    }

    /** What {@link Loops} asks the model. */
    private static Object answer(Target question, Object[] arguments) {
        if (!question.name.startsWith("is")) {
            return question.name.equals("stop") ? Invoker.invoke(question, arguments) : DECLINED;
        }
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                if (question.name.equals("isModelled")) {
                    Sparse sparse = Holders.behind(operands[0]);
                    return Prim.of(sparse != null && !sparse.isWornOut() && sparse.visits() != null);
                }
                Cursor cursor = Cursor.on(operands[0]);
                return cursor == null ? Prim.ZERO
                        : question.name.equals("isStale") ? Choice.flag(cursor.whereStale())
                        : Prim.of(cursor.hasOwnOrder());
            }
        }.each(arguments);
    }

    private static Object onCollection(Target target, Object[] arguments, Overlay overlay) {
        Object receiver = arguments[0];
        if (Run.isVast() && target.name.equals("addAll") && arguments.length == 2
                && addsOneByOne(receiver, arguments[1])) {
            return addAll(arguments);
        }
        Sparse sparse = overlay == null && INSERTING.contains(target.name) ? begin(receiver, arguments) : null;
        sparse = sparse != null ? sparse : Holders.behind(receiver);
        if (sparse == null || sparse.isWornOut() || !Run.isVast() && sparse.items.size() > MOST_LISTENERS) {
            return DECLINED;
        }
        Object result = asWhole(sparse, target, arguments);
        if (result != DECLINED || sparse.collection != receiver) {
            return result;
        }
        return sparse instanceof SparseList list ? list.call(target, arguments)
                : onMap((SparseMap) sparse, target, arguments);
    }

    private static boolean addsOneByOne(Object collection, Object elements) {
        return (collection.getClass() == TreeSet.class || Holders.MODELLED.contains(collection.getClass()))
                && Holders.areWhole(elements, collection)
                && (Holders.behind(collection) != null || Holders.isSparseInside(elements)
                || !Records.covers(Records.find(collection)));
    }

    private static Object addAll(Object[] arguments) {
        Object changed = Conversion.apply(Loops.run("addAll", arguments), 'L', 'Z');
        if (arguments[0] instanceof ArrayList && !Strand.isOver()) {
            // It counts a change even if there was nothing to add.
            Context unchanged = Strand.context().without(Choice.where(changed));
            if (Holders.overlayOf(arguments[0]) instanceof Sparse sparse) {
                sparse.note(unchanged, Sparse.Edit.COUNT, null, null);
            } else if (unchanged != Context.NONE) {
                Fork fork = new Fork();
                fork.enter(unchanged);
                fork.yields(Dispatch.invoke(arguments[0], "trimToSize", "()V"));
                fork.join();
            }
        }
        return changed;
    }

    private static Sparse begin(Object collection, Object[] arguments) {
        Records.Entry entry = Records.find(collection);
        boolean conditional = !Records.covers(entry) || arguments[1] instanceof Choice;
        if (!conditional || !Run.isVast() && !addsListener(collection, arguments)
                || !Holders.MODELLED.contains(collection.getClass())
                || Touches.anyLooseEntries() && collection instanceof Map
                || entry != null && (!entry.isReal() || entry.isPinned() || entry.isFrozen())) {
            return null;
        }
        Initialisation.demote();
        Context domain = entry == null ? Context.ALL : entry.birth();
        Sparse sparse = null;
        if (collection instanceof Collection<?> list) {
            sparse = list.size() > LARGEST_START ? null : new SparseList(list, domain);
        } else if (collection instanceof Map<?, ?> map && map.size() <= LARGEST_START) {
            sparse = map instanceof TreeMap<?, ?> tree ? new SparseTreeMap(tree, domain)
                    : SparseHashMap.takesKeysOf(map) ? new SparseHashMap(map, domain) : null;
        }
        if (sparse != null) {
            Run.noteOptionalElements();
            sparse.attach();
        }
        return sparse;
    }

    private static boolean addsListener(Object collection, Object[] arguments) {
        if (collection.getClass() != ArrayList.class || arguments.length != 2 || arguments[1] == null
                || Context.ALL.count() < LEAST_CONFIGURATIONS) {
            return false;
        }
        Type type = Type.of(arguments[1].getClass());
        return type.lambda() != null
                || type.lifted && !type.real.isRecord()
                && (type.real.getInterfaces().length > 0 || Type.of(type.real.getSuperclass()).lifted);
    }

    /** What collections, maps and their views have in common. */
    private static Object asWhole(Sparse sparse, Target target, Object[] arguments) {
        switch (target.name) {
            case "size":
                return sparse.size();
            case "isEmpty":
                return Choice.flag(sparse.whereAny().not());
            case "clear":
                if (!sparse.isModifiable()) {
                    return DECLINED;
                }
                Initialisation.demote();
                sparse.clear();
                return null;
            case "toString", "forEach", "iterator", "spliterator", "toArray":
                // Only a stream asks so little of a spliterator that ours will do.
                if (target.name.equals("spliterator") && (Strand.frame() == null || !Strand.frame().isPlatform())) {
                    return DECLINED;
                }
                // The interfaces' own methods work through the iterator, just as they should.
                List<Sparse.Visit> visits =
                        target.owner.isInterface() && !target.name.equals("spliterator") ? null : sparse.visits();
                return visits == null ? DECLINED : inOrder(sparse, visits, target, arguments);
            default:
                return DECLINED;
        }
    }

    private static Object inOrder(Sparse sparse, List<Sparse.Visit> visits, Target target, Object[] arguments) {
        Object source = arguments[0];
        View view = Holders.viewOf(source) == null ? View.KEYS : Holders.viewOf(source);
        switch (target.name) {
            case "toString":
                return Loops.run(source instanceof Map ? "mapText" : "text", source);
            case "forEach":
                boolean failsAtOnce = source instanceof ArrayList || source instanceof TreeMap;
                return source instanceof Map ? Loops.run("forEachEntry", source, arguments[1], failsAtOnce)
                        : Loops.run("drain", Dispatch.invoke(source, "iterator", "()Ljava/util/Iterator;"),
                        arguments[1],
                                failsAtOnce);
            case "iterator":
                Object iterator = Records.born(Invoker.invoke(target, new Object[] {source}));
                Records.setOverlay(iterator, new Cursor(sparse, source, view, visits));
                return iterator;
            case "spliterator":
                Object real = Records.born(Invoker.invoke(target, new Object[] {source}));
                return real.getClass().getNestHost() == java.util.Spliterators.class ? real
                        : Loops.run("traversal", source, real);
            default:
                return toArray(sparse, visits, view, arguments);
        }
    }

    private static Object toArray(Sparse sparse, List<Sparse.Visit> visits, View view, Object[] arguments) {
        Positions positions = new Positions(visits);
        Object[] elements = positions.layOut(sparse, view);
        if (arguments.length == 1) {
            return positions.exactArrays(elements);
        }
        for (Object array : Choice.alternatives(arguments[1]).values) {
            if (!(array instanceof Object[]) || !allFit(elements, array.getClass().getComponentType())) {
                return DECLINED;
            }
        }
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                return Loops.run("copyInto", operands);
            }
        }.each(positions.exactArrays(elements), arguments[1]);
    }

    private static boolean allFit(Object[] elements, Class<?> type) {
        for (Object element : elements) {
            if (Choice.where(Casts.isInstance(element, type)).or(Relations.equal(element, null)) != Strand.context()) {
                return false;
            }
        }
        return true;
    }

    private static Object onMap(SparseMap map, Target target, Object[] arguments) {
        if (map instanceof SparseTreeMap && (target.name.equals("firstKey") || target.name.equals("lastKey"))) {
            return map.requiredEnd(target.name.equals("lastKey"), false);
        }
        if (!SparseMap.takesKey(target)) {
            return DECLINED;
        }
        if (Choice.here(arguments[1]) instanceof Choice) {
            return new Step() {
                @Override
                public Object apply(Object[] operands) {
                    return Barrier.call(target, operands);
                }
            }.eachOfFirst(2, arguments);
        }
        arguments[1] = Choice.here(arguments[1]);
        return map.call(target, arguments);
    }

    @Override
    public boolean hasIterators() {
        return Cursor.anyExists();
    }

    @Override
    public Context idleAt(Object iterator) {
        return Cursor.idle(iterator);
    }
}
