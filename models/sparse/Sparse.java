package vlift.runtime.models.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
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
import vlift.runtime.values.Merge;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Numbers;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;

/**
 * A collection of optional elements. Its items answer the common questions in time linear in their number, and a
 * log tells iterators where it has changed. For anything else the overlay dissolves into the real structure.
 */
abstract class Sparse extends Overlay {
    private static final int LONGEST_LOG = 50_000;

    /** Whether there has been one, so that streams need to allow for it. */
    private static boolean any;

    /** An element, or a map's key with the node that holds its value. */
    static final class Item {
        final Object key;
        Object node;
        Context present;
        /** Sorts the items of one hash bucket. */
        int order;
        /** Whether the program may hold its node. */
        boolean shown;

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

    enum Edit {
        ADD,
        /** By compute and its kin, which HashMap makes at the head of the bucket. */
        ADD_FIRST,
        REMOVE,
        CLEAR,
        /** Changes no element, but fails the iterators all the same. */
        COUNT,
        /** Changes the order, which the real iterators would not notice. */
        REORDER,
        /** A HashMap looks whether it must grow; no iterator minds. */
        RESIZE,
    }

    /** An edit, in just the configurations where it took effect. The cursor is null unless one made it. */
    record Change(Context context, Edit edit, Item item, Object cursor) {
    }

    final Object collection;
    final Context domain;
    final List<Item> items = new ArrayList<>();
    final List<Change> log = new ArrayList<>();

    /** The collection's modCount just after the overlay went; null before. */
    private Object modCountAtEnd;
    private Object size;
    private int sizeAt = -1;
    private List<Visit> visits;
    private int visitsAt = -1;

    Sparse(Object collection, Context domain) {
        this.collection = collection;
        this.domain = domain;
    }

    static boolean anyExists() {
        return any;
    }

    void attach() {
        any = true;
        Records.setOverlay(collection, this);
        // So that lifted code which reads the real structure dissolves the overlay first.
        for (Slot slot : Type.of(collection.getClass()).fields()) {
            if (!slot.isFinal || slot.name.equals("elements")) {
                slot.markShadowed();
            }
        }
    }

    /** Gives the real collection the model's state. The running context is where it has changed. */
    abstract void materialise();

    /** The items in the order of iteration; null if that cannot be told without dissolving. */
    List<Visit> visits() {
        if (visitsAt != log.size()) {
            visitsAt = log.size();
            visits = new ArrayList<>();
            for (Item item : items) {
                visits.add(new Visit(item, item.present, visits.size()));
            }
        }
        return visits;
    }

    void note(Context context, Edit edit, Item item, Object cursor) {
        if (context != Context.NONE) {
            if (context != domain.now() && edit != Edit.RESIZE) {
                Run.noteEffect();
            }
            log.add(new Change(context, edit, item, cursor));
        }
    }

    /** The cursor may be null. */
    void remove(Item item, Context where, Object cursor) {
        note(item.present.and(where), Edit.REMOVE, item, cursor);
        item.present = item.present.without(where);
    }

    /** What a map holds under the item's key; for any other collection, the element. */
    Object valueOf(Item item) {
        return item.key;
    }

    boolean isModifiable() {
        return true;
    }

    boolean isWornOut() {
        return log.size() > LONGEST_LOG;
    }

    boolean isDissolved() {
        return modCountAtEnd != null;
    }

    /** Where something other than this cursor has changed the structure since the log had this length. */
    Context changedSince(int length, Object cursor) {
        Context changed = Context.NONE;
        for (int i = log.size() - 1; i >= length; i--) {
            Change change = log.get(i);
            if (change.edit() != Edit.RESIZE && (cursor == null || change.cursor() != cursor)) {
                changed = changed.or(change.context());
            }
        }
        return changed;
    }

    /** Where, in the running context, the real collection has changed since the overlay went. */
    Context changedSinceDissolved() {
        return isDissolved() ? Strand.context().without(Relations.equal(modCount(), modCountAtEnd)) : Context.NONE;
    }

    /** A field of the collection; null if it has none of the name. */
    Slot field(String name) {
        return fieldOf(collection, name);
    }

    static Slot fieldOf(Object object, String name) {
        for (Slot slot : Type.of(object.getClass()).fields()) {
            if (slot.name.equals(name)) {
                return slot;
            }
        }
        return null;
    }

    /** For {@link #materialise}. */
    void set(String field, Object value) {
        Shadows.write(collection, field(field), value);
    }

    /** Writes a field under another context than the running one. */
    static void store(Object object, Slot slot, Context where, Object value) {
        Context running = Strand.context();
        if (where != Context.NONE) {
            Strand.runUnder(where);
            Shadows.write(object, slot, value);
            Strand.runUnder(running.now());
        }
    }

    private Object modCount() {
        return field("modCount") == null ? Prim.ZERO : Shadows.read(collection, field("modCount"));
    }

    /** For a {@link #materialise} that calls no method of the collection: fails the iterators from before. */
    void countChange() {
        if (field("modCount") != null) {
            set("modCount", Numbers.add(modCount(), Choice.flag(changedSince(0, null))));
        }
    }

    Context whereAny() {
        Context filled = Context.NONE;
        for (int i = items.size() - 1; i >= 0 && filled != Strand.context(); i--) {
            filled = filled.or(items.get(i).present.and(Strand.context()));
        }
        return filled;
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

    /** The first or last element, which may be taken out; null where there is none. */
    Object end(boolean last, boolean removes) {
        Merge found = new Merge();
        Context wanting = Strand.context();
        for (int i = 0; i < items.size() && wanting != Context.NONE; i++) {
            Item item = items.get(last ? items.size() - 1 - i : i);
            Context hit = wanting.and(item.present);
            found.add(hit, item.key);
            wanting = wanting.without(hit);
            if (removes && hit != Context.NONE) {
                remove(item, hit, null);
            }
        }
        return found.add(wanting, null).result();
    }

    /** As {@link #end}, for the methods that throw on an empty collection. */
    Object requiredEnd(boolean last, boolean removes) {
        Context empty = Strand.context().without(whereAny());
        if (empty != Context.NONE) {
            Strand.raiseIn(empty, new NoSuchElementException());
        }
        return end(last, removes);
    }

    void clear() {
        note(Strand.context(), Edit.CLEAR, null, null);
        for (Item item : items) {
            item.present = item.present.without(Strand.context());
        }
        dropAbsent();
    }

    void dropAbsent() {
        List<Item> all = new ArrayList<>(items);
        items.clear();
        for (Item item : all) {
            if (!item.present.isEmpty()) {
                items.add(item);
            }
        }
    }

    /** Where the real collection is out of date. */
    Context whereStale() {
        Context stale = Context.NONE;
        for (int i = log.size() - 1; i >= 0; i--) {
            stale = stale.or(log.get(i).context());
        }
        return stale;
    }

    @Override
    public void dissolve(Object object) {
        Records.find(collection).dropOverlay();
        if (Run.canSplit()) {
            finish(domain);
        } else {
            settle(collection, domain, Run.whyNotSplit());
        }
    }

    @Override
    public void settle(Object object, Context where, String cause) {
        for (int i = 0; i < log.size() && !where.isEmpty(); i++) {
            Narrowing.decide(log.get(i).context(), where, cause);
        }
        // With the JDK on the stack, so to speak, calls and writes are real.
        int level = Strand.foreignDepth();
        Foreign.enterUnseen(cause);
        finish(where);
        RealCalls.leave(level, null);
    }

    private void finish(Context where) {
        Context running = Strand.context();
        Touches.touch(collection);
        Strand.runUnder(whereStale().and(where));
        if (!Strand.isOver()) {
            materialise();
        }
        Strand.runUnder(running.now());
        modCountAtEnd = modCount();
    }
}
