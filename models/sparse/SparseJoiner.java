package vlift.runtime.models.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Concatenation;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.CollectionModel;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Text;

/** A StringJoiner of optional elements, which gives a text of optional pieces. It starts on an empty one. */
final class SparseJoiner extends Sparse {
    private static final String ADD = "(Ljava/lang/CharSequence;)Ljava/util/StringJoiner;";

    private final Object prefix;
    private final Object delimiter;
    private final Object suffix;

    private SparseJoiner(Object joiner, Context domain) {
        super(joiner, domain);
        prefix = Memory.field(joiner, StringJoiner.class, "prefix");
        delimiter = Memory.field(joiner, StringJoiner.class, "delimiter");
        suffix = Memory.field(joiner, StringJoiner.class, "suffix");
    }

    /** The result, or {@link CollectionModel#DECLINED}. */
    static Object call(Target target, Object[] arguments) {
        Object joiner = arguments[0];
        Records.Entry entry = Records.enter(joiner);
        boolean adds = target.name.equals("add");
        if (adds && entry.isReal() && !entry.isPinned() && !entry.isFrozen() && !Strand.isSpeculating()
                && Memory.field(joiner, StringJoiner.class, "elts") == null
                && Memory.field(joiner, StringJoiner.class, "emptyValue") == null) {
            new SparseJoiner(joiner, entry.birth()).attach();
        }
        if (!(entry.overlay() instanceof SparseJoiner sparse) || !adds && !target.name.equals("toString")) {
            return CollectionModel.DECLINED;
        }
        if (!adds) {
            return sparse.text();
        }
        Item item = new Item(Concatenation.textOf(arguments[1], 'L'), Strand.context());
        sparse.items.add(item);
        sparse.note(Strand.context(), Edit.ADD, item, null);
        return joiner;
    }

    private Object text() {
        List<Text.Piece> pieces = new ArrayList<>();
        pieces.add(new Text.Piece(Context.ALL, prefix));
        Context any = Context.NONE;
        for (Item item : items) {
            pieces.add(new Text.Piece(item.present.and(any), delimiter));
            pieces.add(new Text.Piece(item.present, item.key));
            any = any.or(item.present);
        }
        pieces.add(new Text.Piece(Context.ALL, suffix));
        return Text.join(pieces);
    }

    @Override
    void materialise() {
        Context changed = Strand.context();
        for (Item item : items) {
            Strand.runUnder(item.present.and(changed));
            if (!Strand.isOver()) {
                Dispatch.invoke(collection, "add", ADD, item.key);
            }
        }
    }
}
