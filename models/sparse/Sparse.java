package vlift.runtime.models.sparse;

import java.util.ArrayList;
import java.util.List;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Touches;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.RealCalls;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Numbers;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;

/**
 * A collection of optional elements. The real collection stays as it was when the first one came; the changes
 * since are kept twice: as items, which answer the common questions in time linear in their number, and as a log.
 * For anything else the overlay dissolves: the log is replayed through the JDK's lifted code, so the collection
 * ends up exactly as if it had never been modelled.
 */
abstract class Sparse extends Overlay {
    private static final int LONGEST_LOG = 50_000;

    /** An element, or a map's key with the node that holds its value. */
    static final class Item {
        final Object key;
        Object node;
        Context present;
        /** Sorts the items of one hash bucket. */
        int order;

        private Context relative;
        private Context relativeOf;

        Item(Object key, Context present) {
            this.key = key;
            this.present = present;
        }

        /** Its condition without what its collection's domain says anyway; copies of a collection agree on this. */
        Context presentWithin(Context domain) {
            if (relativeOf != present) {
                relativeOf = present;
                relative = present.relativeTo(domain);
            }
            return relative;
        }
    }

    /** One step of an iteration. Iterations over different collections take steps of equal rank together. */
    record Visit(Item item, Context condition, int rank) {
    }

    /** A structural change, in just the configurations where it took effect. */
    record Change(Context context, String name, String descriptor, Item item) {
    }

    final Object collection;
    final Context domain;
    final List<Item> items = new ArrayList<>();
    final List<Change> log = new ArrayList<>();
    /** The collection's modCount just after the overlay went; null before. */
    Object modCountAtEnd;

    private Object size;
    private int sizeAt = -1;

    Sparse(Object collection, Context domain) {
        this.collection = collection;
        this.domain = domain;
    }

    void attach() {
        Records.setOverlay(collection, this);
        // So that lifted code which reads the real structure dissolves the overlay first.
        for (Slot slot : Type.of(collection.getClass()).fields()) {
            if (!slot.isFinal) {
                slot.markShadowed();
            }
        }
    }

    /** Makes a change through ordinary calls, under the running context. */
    abstract void replay(Change change);

    /** After the last change has been replayed. */
    void replayed() {
    }

    /** The items in the order of iteration; null if that cannot be told without dissolving. */
    List<Visit> visits() {
        List<Visit> visits = new ArrayList<>();
        for (Item item : items) {
            visits.add(new Visit(item, item.present, visits.size()));
        }
        return visits;
    }

    void note(Context context, String name, String descriptor, Item item) {
        if (context != Context.NONE) {
            if (context != domain.now() && !name.equals("resize")) {
                Run.noteEffect();
            }
            log.add(new Change(context, name, descriptor, item));
        }
    }

    boolean isWornOut() {
        return log.size() > LONGEST_LOG;
    }

    /** Where the structure has changed since the log had this length. */
    Context changedSince(int length) {
        Context changed = Context.NONE;
        for (Change change : log.subList(length, log.size())) {
            changed = change.name().equals("resize") ? changed : changed.or(change.context());
        }
        return modCountAtEnd == null ? changed
                                     : changed.or(Strand.context().without(Relations.equal(modCount(), modCountAtEnd)));
    }

    private Object modCount() {
        for (Slot slot : Type.of(collection.getClass()).fields()) {
            if (slot.name.equals("modCount")) {
                return Shadows.read(collection, slot);
            }
        }
        return Prim.ZERO;
    }

    Context whereAny() {
        Context any = Context.NONE;
        for (int i = items.size() - 1; i >= 0 && any != Strand.context(); i--) {
            any = any.or(items.get(i).present.and(Strand.context()));
        }
        return any;
    }

    Object size() {
        if (sizeAt != log.size()) {
            Context running = Strand.context();
            Strand.runUnder(domain.now());
            size = Prim.ZERO;
            for (int i = items.size() - 1; i >= 0; i--) {
                size = Numbers.add(size, Choice.flag(items.get(i).present));
            }
            sizeAt = log.size();
            Strand.runUnder(running.now());
        }
        return size;
    }

    void clear() {
        note(Strand.context(), "clear", "()V", null);
        removeAll();
    }

    /** Takes the running context out of every item. */
    void removeAll() {
        for (Item item : items) {
            item.present = item.present.without(Strand.context());
        }
        items.removeIf(new java.util.function.Predicate<Item>() {
            @Override
            public boolean test(Item item) {
                return item.present == Context.NONE;
            }
        });
    }

    @Override
    public void dissolve(Object object) {
        if (!Run.canSplit()) {
            Records.find(collection).dropOverlay();
            settle(collection, domain, Run.whyNotSplit());
            return;
        }
        Records.find(collection).dropOverlay();
        Touches.touch(collection);
        Context running = Strand.context();
        for (Change change : log) {
            Strand.runUnder(change.context().now());
            if (!Strand.isOver()) {
                replay(change);
            }
        }
        finish(running);
    }

    @Override
    public void settle(Object object, Context where, String cause) {
        Context running = Strand.context();
        // With the JDK on the stack, so to speak, the replay makes real calls and real writes.
        int level = Strand.foreignDepth();
        Foreign.enterUnseen(cause);
        Touches.touch(collection);
        for (Change change : log) {
            if (!where.isEmpty() && Narrowing.decide(change.context(), where, cause)) {
                Strand.runUnder(where.now());
                replay(change);
            }
        }
        finish(running);
        RealCalls.leave(level, null);
    }

    private void finish(Context running) {
        replayed();
        Strand.runUnder(running.now());
        modCountAtEnd = modCount();
    }
}
