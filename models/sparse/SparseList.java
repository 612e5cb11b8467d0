package vlift.runtime.models.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.CollectionModel;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Numbers;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;

/** An ArrayList, LinkedList or ArrayDeque of optional elements, or the unmodifiable list that a stream gives. */
final class SparseList extends Sparse {
    private static final String TAKES_OBJECT = "(Ljava/lang/Object;)";
    private static final int FEW_TO_SORT = 8;

    private final boolean startedEmpty;

    SparseList(Collection<?> list, Context domain) {
        super(list, domain);
        startedEmpty = list.isEmpty();
        for (Object element : list) {
            items.add(new Item(element, domain));
        }
    }

    /** What Stream.toList gives for these elements. */
    Object unmodifiableCopy() {
        Object list = Memory.allocate(Members.load("java/util/ImmutableCollections$ListN"));
        Memory.put(list, fieldOf(list, "elements").offset, 'L', new Object[0]);
        Memory.put(list, fieldOf(list, "allowNulls").offset, 'Z', Prim.ONE);
        SparseList copy = new SparseList((List<?>) Records.born(list), Strand.context());
        copy.append(items);
        copy.note(Strand.context(), Edit.COUNT, null, null);
        copy.attach();
        return list;
    }

    @Override
    boolean isModifiable() {
        return collection instanceof ArrayList || collection instanceof Deque;
    }

    @Override
    void materialise() {
        if (collection instanceof LinkedList) {
            relink();
            return;
        }
        Positions positions = new Positions(visits());
        Object[] elements = positions.layOut(this, View.KEYS);
        if (collection instanceof ArrayList) {
            set("elementData", Positions.array(elements, positions.largest()));
            set("size", positions.sizes());
            countChange();
        } else if (collection instanceof ArrayDeque) {
            set("elements", Positions.array(elements, positions.largest() + 1));
            set("head", Prim.ZERO);
            set("tail", positions.sizes());
        } else {
            set("elements", positions.exactArrays(elements));
        }
    }

    private void relink() {
        Context changed = Strand.context();
        Dispatch.invoke(collection, "clear", "()V");
        for (Item item : items) {
            Strand.runUnder(item.present.and(changed));
            if (!Strand.isOver()) {
                Dispatch.invoke(collection, "add", TAKES_OBJECT + "Z", item.key);
            }
        }
    }

    /** The result, or {@link CollectionModel#DECLINED}. */
    Object call(Target target, Object[] arguments) {
        String name = target.name;
        if (name.equals("get")) {
            return get(arguments[1]);
        }
        if (name.equals("contains") || name.equals("remove") && target.descriptor.startsWith(TAKES_OBJECT)) {
            return name.equals("contains") || isModifiable() ? search(arguments[1], name.equals("remove"))
                    : CollectionModel.DECLINED;
        }
        boolean last = name.endsWith("Last");
        return switch (!isModifiable() ? "" : arguments.length == 1 ? name.concat("()") : name) {
            case "add", "addLast", "offer", "offerLast" ->
                arguments.length == 2 ? add(arguments[1], true) : CollectionModel.DECLINED;
            case "addFirst", "offerFirst", "push" -> add(arguments[1], false);
            case "sort" -> sort(Choice.here(arguments[1]));
            case "removeIf", "removeAll", "retainAll" -> removeMatching(name, Choice.here(arguments[1]));
            case "peek()", "peekFirst()", "peekLast()" -> end(last, false);
            case "poll()", "pollFirst()", "pollLast()" -> end(last, true);
            case "element()", "getFirst()", "getLast()" -> requiredEnd(last, false);
            case "pop()", "remove()", "removeFirst()", "removeLast()" -> requiredEnd(last, true);
            default -> CollectionModel.DECLINED;
        };
    }

    private Object add(Object element, boolean last) {
        if (collection instanceof ArrayDeque && Relations.equal(element, null) != Context.NONE) {
            return CollectionModel.DECLINED;
        }
        Item item = new Item(element, Strand.context());
        items.add(last ? items.size() : 0, item);
        note(Strand.context(), Edit.ADD, item, null);
        return Prim.ONE;
    }

    /** Adds what these items are in the running context. */
    private void append(List<Item> others) {
        for (Item other : others) {
            Context present = other.present.and(Strand.context());
            if (present != Context.NONE) {
                items.add(new Item(other.key, present));
                note(present, Edit.ADD, null, null);
            }
        }
    }

    /** With few optional elements the JDK's own sort is quick enough, and makes exactly its own comparisons. */
    private Object sort(Object comparator) {
        int optional = 0;
        for (Item item : items) {
            Context present = item.present.and(Strand.context());
            optional += present != Strand.context() && present != Context.NONE ? 1 : 0;
        }
        // A linked list sorts its elements within the nodes, where an iterator from before the model may stand.
        if (optional <= FEW_TO_SORT || comparator instanceof Choice
                || collection instanceof LinkedList && !startedEmpty) {
            return CollectionModel.DECLINED;
        }
        List<Item> sorted = new ArrayList<>();
        for (Item item : items) {
            Item copy = new Item(item.key, item.present.and(Strand.context()));
            if (copy.present == Context.NONE) {
                continue;
            }
            int at = copy.key instanceof Choice ? -1 : SortedOrder.placeAfterEquals(sorted, comparator, copy);
            if (at < 0) {
                return CollectionModel.DECLINED;
            }
            sorted.add(at, copy);
        }
        for (Item item : items) {
            item.present = item.present.without(Strand.context());
        }
        dropAbsent();
        items.addAll(sorted);
        note(Strand.context(), collection instanceof LinkedList ? Edit.REORDER : Edit.COUNT, null, null);
        return null;
    }

    /** The array classes ask about every element before they remove any. A LinkedList uses its iterator. */
    private Object removeMatching(String method, Object test) {
        boolean isPredicate = method.equals("removeIf");
        if (collection instanceof LinkedList || Relations.equal(test, null) != Context.NONE
                || !isPredicate && !Holders.areWhole(test, collection)) {
            return CollectionModel.DECLINED;
        }
        int logged = log.size();
        List<Item> asked = new ArrayList<>(items);
        Context[] doomed = new Context[asked.size()];
        Context before = Strand.context();
        for (int i = 0; i < doomed.length; i++) {
            doomed[i] = Context.NONE;
            Context absent = Strand.context().without(asked.get(i).present);
            Fork fork = new Fork();
            if (fork.enter(Strand.context().without(absent))) {
                Object answer = Dispatch.invoke(test, isPredicate ? "test"
                        : "contains", TAKES_OBJECT + "Z", asked.get(i).key);
                doomed[i] = method.equals("retainAll") ? Strand.context().without(Choice.where(answer))
                        : Choice.where(answer);
                fork.yields(null);
            }
            fork.join();
        }
        if (isDissolved() || changedSince(logged, null).and(before) != Context.NONE) {
            throw Live.stop("a test that looks into or changes the list which it removes from");
        }
        // Where a test threw, only an ArrayList's removeAll and retainAll keep what they had done.
        Context kept = !isPredicate && collection instanceof ArrayList ? before : Strand.context();
        Context removed = Context.NONE;
        for (int i = 0; i < doomed.length; i++) {
            remove(asked.get(i), doomed[i].and(kept), null);
            removed = removed.or(doomed[i]);
        }
        dropAbsent();
        return Choice.flag(removed);
    }

    private Object search(Object given, boolean removes) {
        Object wanted = Choice.here(given);
        if (wanted instanceof Choice || !Barrier.isPlainKey(collection, wanted)) {
            return CollectionModel.DECLINED;
        }
        Context found = Context.NONE;
        for (Item item : items) {
            Context hit = whereEqual(wanted, item.key, item.present.and(Strand.context()).without(found));
            found = found.or(hit);
            if (removes && hit != Context.NONE) {
                remove(item, hit, null);
            }
        }
        return Choice.flag(found);
    }

    private static Context whereEqual(Object wanted, Object element, Context context) {
        Object seen = element instanceof Choice choice && context != Context.NONE ? choice.unfolded(context) : element;
        if (!(seen instanceof Choice choice) || context == Context.NONE) {
            return context != Context.NONE && Objects.equals(wanted, seen) ? context : Context.NONE;
        }
        Context equal = Context.NONE;
        for (int i = 0; i < choice.values.length; i++) {
            equal = Objects.equals(wanted, choice.values[i]) ? equal.or(choice.conditions[i]) : equal;
        }
        return equal;
    }

    private Object get(Object index) {
        Merge found = new Merge();
        Context wanting = Strand.context();
        Object position = Prim.ZERO;
        for (int i = 0; i < items.size() && wanting != Context.NONE; i++) {
            Item item = items.get(i);
            Context hit = Relations.equal(position, index).and(item.present).and(wanting);
            found.add(hit, item.key);
            wanting = wanting.without(hit);
            position = Numbers.add(position, Choice.flag(item.present));
        }
        return wanting == Context.NONE ? found.result() : CollectionModel.DECLINED;
    }
}
