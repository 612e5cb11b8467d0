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
        if (from == 'V' || to == 'V') {
            return null;
        }
        return value instanceof Choice ? new Conversion(from, to).each(value) : convert(value, from, to);
    }

    @Override
    Object apply(Object[] operands) {
        return convert(operands[0], from, to);
    }

    private static Object convert(Object value, char from, char to) {
        Object box = Prim.box(value, from);
        return box == null ? Run.raise(new NullPointerException()) : Prim.unbox(box, to);
    }
}
