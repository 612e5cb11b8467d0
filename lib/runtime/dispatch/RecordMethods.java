package vlift.runtime.dispatch;

import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Casts;
import vlift.runtime.heap.Fields;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.DynamicSite;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Words;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Conversion;
import vlift.runtime.values.Numbers;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Text;

/** The toString, hashCode and equals that a record gets from ObjectMethods. */
public final class RecordMethods extends DynamicSite {
    private static final int IMUL = 104;
    private static final int FIRST_GETTER = 2;

    private final Class<?> type = (Class<?>) value(0);
    private final List<Slot> components = new ArrayList<>();

    public RecordMethods(Words words) {
        super(words);
        for (int i = FIRST_GETTER; i < constants.size(); i++) {
            components.add(Slot.resolve(symbol(i)));
        }
    }

    /** Whether the generated methods can run as they are: the record is real and holds only inert values. */
    public static boolean isPlain(Object record) {
        if (!(record instanceof Record)) {
            return true;
        }
        Records.Entry entry = Records.find(record);
        for (Slot slot : Type.of(record.getClass()).fields()) {
            Object part = slot.type == 'L' ? Memory.get(record, slot.offset, 'L') : null;
            if (part != null && !(part instanceof String) && !Type.of(part.getClass()).isInert()) {
                return false;
            }
        }
        return entry == null || entry.isReal();
    }

    @Override
    public Object call(Object[] arguments) {
        return switch (name) {
            case "toString" -> text(arguments[0]);
            case "hashCode" -> hash(arguments[0]);
            default -> equal(arguments[0], arguments[1]);
        };
    }

    private Object text(Object record) {
        List<Text.Piece> pieces = new ArrayList<>();
        pieces.add(new Text.Piece(Context.ALL, type.getSimpleName() + "["));
        for (int i = 0; i < components.size() && !Strand.isOver(); i++) {
            Slot slot = components.get(i);
            pieces.add(new Text.Piece(Context.ALL, (i == 0 ? "" : ", ") + slot.name + "="));
            pieces.add(new Text.Piece(Context.ALL, Concatenation.textOf(Fields.get(record, slot), slot.type)));
        }
        pieces.add(new Text.Piece(Context.ALL, "]"));
        return Strand.isOver() ? null : Text.join(pieces);
    }

    private Object hash(Object record) {
        Object hash = Prim.ZERO;
        for (Slot slot : components) {
            Object part = Dispatch.invokeStatic(
                    java.util.Objects.class, "hashCode", "(Ljava/lang/Object;)I", boxed(record, slot));
            if (Strand.isOver()) {
                return null;
            }
            hash = Numbers.add(Numbers.binary(hash, Prim.of(31), IMUL), part);
        }
        return hash;
    }

    private static Object boxed(Object record, Slot slot) {
        return Conversion.apply(Fields.get(record, slot), slot.type, 'L');
    }

    /** Compares in the order of the JDK's method handles, which is from the last component before release 21. */
    private Object equal(Object record, Object other) {
        Context before = Strand.context();
        Context same = Relations.equal(record, other);
        Context differs = before.without(Choice.where(Casts.isInstance(other, type)));
        Strand.runUnder(before.without(same).without(differs));
        boolean backwards = Runtime.version().feature() < 21;
        for (int i = 0; i < components.size() && !Strand.isOver(); i++) {
            Slot slot = components.get(backwards ? components.size() - 1 - i : i);
            Object equal = Dispatch.invokeStatic(java.util.Objects.class, "equals",
                    "(Ljava/lang/Object;Ljava/lang/Object;)Z", boxed(record, slot), boxed(other, slot));
            Context holds = Strand.isOver() ? Context.NONE : Choice.where(equal);
            differs = differs.or(Strand.context().without(holds));
            Strand.runUnder(holds);
        }
        same = same.or(Strand.context());
        Strand.runUnder(same.or(differs));
        return Choice.flag(same);
    }
}
