package vlift.runtime.models.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Reach;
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
    private static final Set<String> BASIC = Set.of("hasNext", "next", "remove", "forEachRemaining");
    /** The fields in which the JDK's iterators keep what remove() would take out. */
    private static final Set<String> LAST_GIVEN = Set.of("lastRet", "lastReturned", "current");

    /** Whether any exists, so that loops need to look for one. */
    private static boolean any;

    private final Sparse owner;
    /** The collection or view whose iterator this is. */
    private final Object source;
    private final View view;
    private final List<Sparse.Visit> visits;
    private final Context[] pending;
    /** By visit: where it is behind the iterator, and the iterator has not removed it. */
    private final Context[] passed;
    private int first;
    /** Where remove() may take out the last visit that it has passed. */
    private Context removable = Context.NONE;
    /** Where a weak map's iterator has said that it has no more, which makes the real one forget its last key. */
    private Context letGo = Context.NONE;
    /** Where the collection has changed behind its back, as far as it has read the log. */
    private Context stale = Context.NONE;
    private int logged;
    /** After the owner has dissolved: real iterators that have been brought to this one's position. */
    private Object successor;
    private Context succeeded = Context.NONE;

    Cursor(Sparse owner, Object source, View view, List<Sparse.Visit> visits) {
        this.owner = owner;
        this.source = source;
        this.view = view;
        this.visits = visits;
        logged = owner.log.size();
        pending = new Context[visits.size()];
        passed = new Context[visits.size()];
        for (int i = 0; i < pending.length; i++) {
            pending[i] = visits.get(i).condition().and(Strand.context());
            passed[i] = Context.NONE;
        }
        any = true;
    }

    static boolean anyExists() {
        return any;
    }

    /** Null unless it is an iterator of the model. */
    static Cursor on(Object iterator) {
        return Holders.overlayOf(iterator) instanceof Cursor cursor ? cursor : null;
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
            if (cursor == null) {
                continue;
            }
            Context own = all.conditions[i].without(cursor.succeeded).without(cursor.whereStale());
            modelled = modelled.or(own);
            int next = cursor.nextFor(own);
            if (next >= 0 && cursor.visits.get(next).rank() <= lowest) {
                due = cursor.visits.get(next).rank() < lowest ? Context.NONE : due;
                lowest = cursor.visits.get(next).rank();
                due = due.or(cursor.pending[next].and(own));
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

    /** Where, in the running context, the collection has changed behind its back. */
    Context whereStale() {
        if (logged == owner.log.size() && stale == Context.NONE && !owner.isDissolved()) {
            return Context.NONE;
        }
        for (int i = logged; i < owner.log.size(); i++) {
            if (owner.log.get(i).edit() == Sparse.Edit.REORDER) {
                throw Live.stop("an iterator that is used after its list was sorted");
            }
        }
        stale = stale.or(owner.changedSince(logged, this));
        logged = owner.log.size();
        return stale.or(owner.changedSinceDissolved()).and(Strand.context());
    }

    boolean hasOwnOrder() {
        return visits.size() > 1 && HashOrder.isArbitrary(owner);
    }

    /** Whether a bulk operation of the real class would throw as soon as it saw a change. */
    boolean failsAtOnce() {
        return owner.collection instanceof List || owner.collection instanceof TreeMap;
    }

    Object call(Target target, Object[] arguments) {
        if (target.name.equals("forEachRemaining") && target.owner == Iterator.class) {
            return Barrier.callLifted(target, arguments);
        }
        Context context = Strand.context();
        Context changed = whereStale().without(succeeded);
        if (changed == Context.NONE && !owner.isDissolved()
                && (target.name.equals("hasNext") || target.name.equals("next"))) {
            return target.name.equals("next") ? next() : hasNext();
        }
        Fork fork = new Fork();
        if (fork.enter(changed)) {
            fork.yields(afterChange(target.name));
        }
        if (fork.enter(context.without(changed))) {
            fork.yields(switch (owner.isDissolved() ? "" : target.name) {
                case "hasNext" -> hasNext();
                case "next" -> next();
                case "remove" -> remove();
                case "forEachRemaining" -> Loops.run("drain", arguments[0], arguments[1], failsAtOnce());
                default -> forward(target, arguments);
            });
        }
        return fork.join();
    }

    private Object hasNext() {
        Context more = whereMore();
        if (owner.collection instanceof WeakHashMap) {
            letGo = letGo.or(Strand.context().without(more));
        }
        return Choice.flag(more);
    }

    private Context whereMore() {
        Context more = Context.NONE;
        for (int i = first; i < pending.length && more != Strand.context(); i++) {
            more = more.or(pending[i].and(Strand.context()));
        }
        return more;
    }

    private static void raiseOutside(Context allowed, RuntimeException exception) {
        if (Strand.context().without(allowed) != Context.NONE) {
            Strand.raiseIn(Strand.context().without(allowed), exception);
        }
    }

    private Object next() {
        Merge found = null;
        Context running = Strand.context();
        Context wanting = running;
        for (int i = first; i < pending.length && wanting != Context.NONE; i++) {
            Context hit = pending[i].and(wanting);
            if (hit == Context.NONE) {
                continue;
            }
            Object element = view.of(owner, visits.get(i).item());
            pending[i] = pending[i].without(hit);
            passed[i] = passed[i].or(hit);
            removable = removable.or(hit);
            if (hit == running) {
                return element;
            }
            found = (found == null ? new Merge() : found).add(hit, element);
            wanting = wanting.without(hit);
        }
        if (wanting != Context.NONE) {
            Strand.raiseIn(wanting, new NoSuchElementException());
        }
        return found == null ? null : found.result();
    }

    private Object remove() {
        if (!owner.isModifiable()) {
            return Strand.raise(new UnsupportedOperationException());
        }
        raiseOutside(removable, new IllegalStateException());
        if (letGo.and(Strand.context()) != Context.NONE) {
            throw Live.stop("a removal from a weak map after its iterator has ended");
        }
        if (!Strand.isOver()) {
            Initialisation.demote();
            Context left = Strand.context();
            for (int i = passed.length - 1; i >= 0 && left != Context.NONE; i--) {
                Context hit = passed[i].and(left);
                if (hit != Context.NONE) {
                    owner.remove(visits.get(i).item(), hit, this);
                    passed[i] = passed[i].without(hit);
                    left = left.without(hit);
                }
            }
            removable = removable.without(Strand.context());
        }
        return null;
    }

    /** What the real iterators do once the collection has changed behind their back. */
    private Object afterChange(String method) {
        Object collection = owner.collection;
        if (collection instanceof ArrayDeque || collection instanceof WeakHashMap || !BASIC.contains(method)) {
            throw Live.stop("an iterator that is used after its collection has changed");
        }
        if (method.equals("hasNext")) {
            return Choice.flag(collection instanceof Map ? whereMore()
                    : whereListGoesOn(collection instanceof ArrayList));
        }
        if (method.equals("forEachRemaining") && collection instanceof ArrayList) {
            raiseOutside(Strand.context().without(whereListGoesOn(false)), new ConcurrentModificationException());
            return null;
        }
        if (method.equals("remove") && !(collection instanceof LinkedList)) {
            raiseOutside(removable, new IllegalStateException());
        } else if (collection instanceof TreeMap) {
            raiseOutside(whereMore(), new NoSuchElementException());
        }
        raiseOutside(Context.NONE, new ConcurrentModificationException());
        return null;
    }

    /** An ArrayList's hasNext is true even past the end. */
    private Context whereListGoesOn(boolean pastTheEnd) {
        Object taken = Prim.ZERO;
        for (Context each : passed) {
            taken = Numbers.add(taken, Choice.flag(each));
        }
        Object size = Dispatch.invoke(owner.collection, "size", "()I");
        return pastTheEnd ? Relations.equal(taken, size).not()
                : Relations.where(taken, size, Relations.LESS);
    }

    private Object forward(Target target, Object[] arguments) {
        if (!owner.isDissolved()) {
            owner.dissolve(owner.collection);
        }
        catchUp(Strand.context().without(succeeded));
        return Dispatch.invoke(successor, target.name, target.descriptor,
                Arrays.copyOfRange(arguments, 1, arguments.length));
    }

    private void catchUp(Context missing) {
        if (missing == Context.NONE) {
            return;
        }
        if (hasOwnOrder()) {
            throw Live.stop("an iterator over identity hashes outlives its map's model");
        }
        Context running = Strand.context();
        Strand.runUnder(missing);
        Object real = Dispatch.invoke(source, "iterator", "()Ljava/util/Iterator;");
        for (Context each : passed) {
            Strand.runUnder(missing.and(each));
            if (!Strand.isOver()) {
                Dispatch.invoke(real, "next", "()Ljava/lang/Object;");
            }
        }
        forgetLast(real, missing.without(removable));
        successor = new Merge().add(succeeded, successor).add(missing, real).result();
        succeeded = succeeded.or(missing);
        Strand.runUnder(running.now());
    }

    /** Leaves a real iterator as its own remove() would, with nothing more to remove. */
    private static void forgetLast(Object real, Context where) {
        Choice each = real instanceof Choice choice ? choice : new Choice(new Context[] {where}, new Object[] {real});
        for (int i = 0; i < each.values.length; i++) {
            for (Slot slot : Type.of(each.values[i].getClass()).fields()) {
                if (LAST_GIVEN.contains(slot.name)) {
                    Sparse.store(each.values[i], slot, where.and(each.conditions[i]), slot.type == 'L' ? null
                            : Prim.of(-1));
                }
            }
        }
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
}
