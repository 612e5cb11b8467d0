package vlift.runtime.values;

import vlift.runtime.state.Strand;

/** Boxing, unboxing and widening, where a lambda or reflection joins two signatures. */
public final class Conversion extends Step {
    private final char from;
    private final char to;

    private Conversion(char from, char to) {
        this.from = from;
        this.to = to;
    }

    /** The types are letters, L for any reference. */
    public static Object apply(Object value, char from, char to) {
        if (from == to || Strand.isOver()) {
            return value;
        }
        if (from == 'V' || to == 'V') {
            return null;
        }
        return value instanceof Choice ? new Conversion(from, to).each(value) : convert(value, from, to);
    }

    @Override
    public Object apply(Object[] operands) {
        return convert(operands[0], from, to);
    }

    private static Object convert(Object value, char from, char to) {
        Object box = Prim.box(value, from);
        return box == null ? Strand.raise(new NullPointerException()) : Prim.unbox(box, to);
    }
}
