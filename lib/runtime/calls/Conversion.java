package vlift.runtime;

/** Boxing, unboxing and widening, where a lambda or reflection joins two signatures. */
final class Conversion extends Step {
    private final char from;
    private final char to;

    private Conversion(char from, char to) {
        this.from = from;
        this.to = to;
    }

    /** The types are letters, L for any reference. */
    static Object apply(Object value, char from, char to) {
        if (from == to || Run.isOver()) {
            return value;
        }
        return from == 'V' || to == 'V' ? null : new Conversion(from, to).each(value);
    }

    @Override
    Object apply(Object[] operands) {
        Object box = Prim.box(operands[0], from);
        return box == null ? Run.raise(new NullPointerException()) : Prim.unbox(box, to);
    }
}
