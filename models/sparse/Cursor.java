package vlift.runtime.models.sparse;

import java.util.ArrayDeque;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Numbers;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;

/** An iterator over a {@link Sparse} collection: for each visit, the configurations that have yet to make it. */
final class Cursor extends Overlay {
    /** Whether any exists, so that loops need to look for one. */
    private static boolean any;

    enum View { KEYS, VALUES, ENTRIES }

    private final Sparse owner;
    /** The collection or view whose iterator this is. */
    private final Object source;
    private final View view;
    private final List<Sparse.Visit> visits;
    private final Context[] pending;
    private final int logLength;
    private int first;
    /** After the owner has dissolved: real iterators that have been brought to this one's position. */
    private Object successor;
    private Context succeeded = Context.NONE;

    Cursor(Sparse owner, Object source, View view, List<Sparse.Visit> visits) {
        this.owner = owner;
        this.source = source;
        this.view = view;
        this.visits = visits;
        logLength = owner.log.size();
        pending = new Context[visits.size()];
        for (int i = 0; i < pending.length; i++) {
            pending[i] = visits.get(i).condition().and(Strand.context());
        }
        any = true;
    }

    private static Cursor on(Object iterator) {
        Records.Entry entry = iterator == null || iterator instanceof Choice ? null : Records.find(iterator);
        return entry != null && entry.overlay() instanceof Cursor cursor ? cursor : null;
    }

    /**
     * At the head of a loop over these iterators: the configurations that should sit this iteration out, because
     * they lack the element that comes next. So each element is visited once, under its own condition.
     */
    static Context idle(Object iterators) {
        Choice all = Choice.alternatives(iterators);
        Context modelled = Context.NONE;
        Context due = Context.NONE;
        int lowest = Integer.MAX_VALUE;
        for (int i = 0; i < all.values.length; i++) {
            Cursor cursor = on(all.values[i]);
            if (cursor == null || cursor.owner.modCountAtEnd != null || cursor.logLength != cursor.owner.log.size()
                    && cursor.owner.changedSince(cursor.logLength).and(all.conditions[i]) != Context.NONE) {
                continue;
            }
            modelled = modelled.or(all.conditions[i]);
            int next = cursor.nextFor(all.conditions[i]);
            if (next >= 0 && cursor.visits.get(next).rank() <= lowest) {
                due = cursor.visits.get(next).rank() < lowest ? Context.NONE : due;
                lowest = cursor.visits.get(next).rank();
                due = due.or(cursor.pending[next].and(all.conditions[i]));
            }
        }
        return due == Context.NONE ? Context.NONE : modelled.without(due);
    }

    private int nextFor(Context context) {
        while (first < pending.length && pending[first].isEmpty()) {
            first++;
        }
        for (int i = first; i < pending.length; i++) {
            if (pending[i].and(context) != Context.NONE) {
                return i;
            }
        }
        return -1;
    }

    Object call(Target target, Object[] arguments) {
        if (target.name.equals("forEachRemaining")) {
            return Loops.run("drain", arguments);
        }
        Context context = Strand.context();
        Context changed = owner.changedSince(logLength).and(context).without(succeeded);
        Fork fork = new Fork();
        if (fork.enter(changed)) {
            fork.yields(afterChange(target));
        }
        if (fork.enter(context.without(changed))) {
            boolean simple =
                    owner.modCountAtEnd == null && (target.name.equals("hasNext") || target.name.equals("next"));
            fork.yields(!simple ? forward(target, arguments) : target.name.equals("next") ? next() : hasNext());
        }
        return fork.join();
    }

    private Object hasNext() {
        Context more = Context.NONE;
        for (int i = first; i < pending.length && more != Strand.context(); i++) {
            more = more.or(pending[i].and(Strand.context()));
        }
        return Choice.flag(more);
    }

    private Object next() {
        Merge found = new Merge();
        Context wanting = Strand.context();
        for (int i = first; i < pending.length && wanting != Context.NONE; i++) {
            Context hit = pending[i].and(wanting);
            if (hit != Context.NONE) {
                Sparse.Item item = visits.get(i).item();
                found.add(hit, switch (view) {
                    case KEYS -> item.key;
                    case ENTRIES -> item.node;
                    case VALUES -> ((SparseMap) owner).valueOf(item);
                });
                pending[i] = pending[i].without(hit);
                wanting = wanting.without(hit);
            }
        }
        if (wanting != Context.NONE) {
            Strand.raiseIn(wanting, new NoSuchElementException());
        }
        return found.result();
    }

    /** The collection was changed behind the iterator's back. */
    private Object afterChange(Target target) {
        if (target.name.equals("next") && !(owner.collection instanceof ArrayDeque)) {
            return Strand.raise(new ConcurrentModificationException());
        }
        if (!target.name.equals("hasNext") || owner.collection instanceof ArrayDeque) {
            throw Live.stop("an iterator that is used after its collection has changed");
        }
        if (owner.collection instanceof Map) {
            return hasNext();
        }
        Object taken = Prim.ZERO;
        for (int i = 0; i < pending.length; i++) {
            taken = Numbers.add(taken, Choice.flag(visits.get(i).condition().without(pending[i])));
        }
        Object size = Dispatch.invoke(owner.collection, "size", "()I");
        return Choice.flag(owner.collection instanceof java.util.ArrayList ? Relations.equal(taken, size).not()
                : Relations.where(taken, size, Relations.LESS));
    }

    private Object forward(Target target, Object[] arguments) {
        if (owner.modCountAtEnd == null) {
            owner.dissolve(owner.collection);
        }
        catchUp(Strand.context().without(succeeded));
        return Dispatch.invoke(successor, target.name, target.descriptor,
                java.util.Arrays.copyOfRange(arguments, 1, arguments.length));
    }

    private void catchUp(Context missing) {
        if (missing == Context.NONE) {
            return;
        }
        if (HashOrder.isArbitrary(owner) && visits.size() > 1) {
            throw Live.stop("an iterator over identity hashes outlives its map's model");
        }
        Context running = Strand.context();
        Strand.runUnder(missing);
        Object real = Dispatch.invoke(source, "iterator", "()Ljava/util/Iterator;");
        for (int i = 0; i < pending.length; i++) {
            Strand.runUnder(missing.and(visits.get(i).condition()).without(pending[i]));
            if (!Strand.isOver()) {
                Dispatch.invoke(real, "next", "()Ljava/lang/Object;");
            }
        }
        successor = new Merge().add(succeeded, successor).add(missing, real).result();
        succeeded = succeeded.or(missing);
        Strand.runUnder(running.now());
    }

    @Override
    public void settle(Object iterator, Context domain, String cause) {
        // Most are finished with, but only a later use could tell.
        Context left = Context.NONE;
        for (Context each : pending) {
            left = left.or(each);
        }
        if (succeeded != Context.NONE || left.and(domain) != Context.NONE) {
            throw Live.stop("an unfinished iterator over optional elements, at " + cause);
        }
        Reach.settle(owner.collection, cause);
        java.util.Iterator<?> finished = ((Iterable<?>) source).iterator();
        while (finished.hasNext()) {
            finished.next();
        }
        for (Slot slot : Type.of(iterator.getClass()).fields()) {
            Memory.put(iterator, slot.offset, slot.type, Memory.get(finished, slot.offset, slot.type));
        }
    }

    static boolean anyExists() {
        return any;
    }
}
