package vlift.runtime.models.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.linking.CollectionModel;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Numbers;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;

/** An ArrayList, LinkedList or ArrayDeque of optional elements. */
final class SparseList extends Sparse {
    private static final String TAKES_OBJECT = "(Ljava/lang/Object;)";
    private static final int FEW_TO_SORT = 8;

    SparseList(Collection<?> list, Context domain) {
        super(list, domain);
        for (Object element : list) {
            items.add(new Item(element, domain));
        }
    }

    @Override
    void replay(Change change) {
        Object[] arguments = change.descriptor().startsWith("()") ? new Object[0] : new Object[] {change.item().key};
        Dispatch.invoke(collection, change.name(), change.descriptor(), arguments);
    }

    /** The result, or {@link CollectionModel#DECLINED}. */
    Object call(Target target, Object[] arguments) {
        String name = target.name;
        boolean isDeque = collection instanceof java.util.Deque;
        if (target.descriptor.startsWith(TAKES_OBJECT)) {
            return switch (name) {
                case "add", "addLast", "offer", "offerLast" -> add(arguments[1], true);
                case "addFirst", "offerFirst", "push" -> isDeque ? add(arguments[1], false) : CollectionModel.DECLINED;
                case "contains", "remove" -> search(arguments[1], name.equals("remove"));
                default -> CollectionModel.DECLINED;
            };
        }
        boolean last = name.endsWith("Last");
        return switch (name) {
            case "sort" -> sort(Choice.here(arguments[1]));
            case "get" -> get(arguments[1]);
            case "peek", "peekFirst", "peekLast" -> end(last, false);
            case "poll", "pollFirst", "pollLast" -> end(last, true);
            case "pop", "removeFirst", "removeLast" ->
                isDeque && whereAny() == Strand.context() ? end(last, true) : CollectionModel.DECLINED;
            default -> CollectionModel.DECLINED;
        };
    }

    private Object add(Object element, boolean last) {
        if (collection instanceof ArrayDeque && Relations.equal(element, null) != Context.NONE) {
            return CollectionModel.DECLINED;
        }
        Item item = new Item(element, Strand.context());
        items.add(last ? items.size() : 0, item);
        note(Strand.context(), last ? "add" : "addFirst", TAKES_OBJECT + (last ? "Z" : "V"), item);
        return Prim.ONE;
    }

    /** With few optional elements the JDK's own sort is quick enough, and makes exactly its own comparisons. */
    private Object sort(Object comparator) {
        List<Item> sorted = new ArrayList<>();
        int optional = 0;
        for (Item item : items) {
            optional += item.present.and(Strand.context()) != Strand.context() ? 1 : 0;
        }
        for (int i = 0; i < items.size() && optional > FEW_TO_SORT; i++) {
            Item copy = new Item(items.get(i).key, items.get(i).present.and(Strand.context()));
            int at = copy.key instanceof Choice || comparator instanceof Choice ? -1
                    : SortedOrder.search(sorted, comparator, copy.key, true);
            if (at < 0) {
                return CollectionModel.DECLINED;
            }
            sorted.add(at, copy);
        }
        if (optional <= FEW_TO_SORT) {
            return CollectionModel.DECLINED;
        }
        removeAll();
        items.addAll(sorted);
        note(Strand.context(), "sort", "(Ljava/util/Comparator;)V", new Item(comparator, Strand.context()));
        return null;
    }

    private Object end(boolean last, boolean removes) {
        Merge found = new Merge();
        Context wanting = Strand.context();
        for (int i = 0; i < items.size() && wanting != Context.NONE; i++) {
            Item item = items.get(last ? items.size() - 1 - i : i);
            Context hit = wanting.and(item.present);
            found.add(hit, item.key);
            wanting = wanting.without(hit);
            item.present = removes ? item.present.without(hit) : item.present;
        }
        if (removes) {
            note(Strand.context().without(wanting), last ? "pollLast" : "pollFirst", "()Ljava/lang/Object;", null);
        }
        return found.add(wanting, null).result();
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
            item.present = removes ? item.present.without(hit) : item.present;
        }
        if (removes) {
            note(found, "remove", TAKES_OBJECT + "Z", new Item(wanted, found));
        }
        return Choice.flag(found);
    }

    private static Context whereEqual(Object wanted, Object element, Context context) {
        Object seen = element instanceof Choice choice && context != Context.NONE ? choice.unfolded(context) : element;
        if (!(seen instanceof Choice choice) || context == Context.NONE) {
            return context != Context.NONE && java.util.Objects.equals(wanted, seen) ? context : Context.NONE;
        }
        Context equal = Context.NONE;
        for (int i = 0; i < choice.values.length; i++) {
            equal = java.util.Objects.equals(wanted, choice.values[i]) ? equal.or(choice.conditions[i]) : equal;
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
