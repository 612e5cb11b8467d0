import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Option;
import vlift.runtime.values.OptionValues;
import vlift.runtime.values.Prim;

/**
 * The oracle of the runtime's tests. Six of the run's options cut its configurations into 64 cells, so a set of cells
 * is a long, and a conditional value is an array with a value for each cell.
 */
final class Space {
    static final int CELLS = 64;
    private static final int OPTIONS = 6;

    final Random random;
    private final Context[] cells = new Context[CELLS];

    Space(long seed) {
        random = new Random(seed);
        List<Option> options = OptionValues.all();
        for (int cell = 0; cell < CELLS; cell++) {
            cells[cell] = Context.ALL;
            for (int i = 0; i < OPTIONS; i++) {
                Option option = options.get(i * options.size() / OPTIONS);
                Context on = Choice.where(OptionValues.choice(option, new Object[] {Prim.ZERO, Prim.ONE}));
                cells[cell] = cells[cell].and(has(cell, i) ? on : on.not());
            }
        }
    }

    static boolean has(long set, int member) {
        return (set >>> member & 1) != 0;
    }

    /** The cells in which an option is on. */
    static long option(int index) {
        long set = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            set |= has(cell, index) ? 1L << cell : 0;
        }
        return set;
    }

    /** How many configurations a cell began with. */
    static double cellSize() {
        return Math.pow(2, OptionValues.all().size() - OPTIONS);
    }

    long live() {
        return setOf(Context.ALL);
    }

    /** Some live cells: often those of an option or two, as in real programs, and often any at all. */
    long randomSet() {
        long one = option(random.nextInt(OPTIONS));
        long set = switch (random.nextInt(6)) {
            case 0 -> one;
            case 1 -> ~one;
            case 2 -> one & ~option(random.nextInt(OPTIONS));
            case 3 -> -1L;
            case 4 -> random.nextLong() & random.nextLong();
            default -> random.nextLong();
        } & live();
        return set != 0 ? set : live();
    }

    Context contextOf(long set) {
        Context context = Context.NONE;
        for (int cell = 0; cell < CELLS; cell++) {
            context = has(set, cell) ? context.or(cells[cell]) : context;
        }
        return context;
    }

    long setOf(Context context) {
        long set = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            set |= context.and(cells[cell]) != Context.NONE ? 1L << cell : 0;
        }
        return set;
    }

    /** Makes the cells the running context, and gives them back. */
    long enter(long set) {
        Strand.runUnder(contextOf(set));
        return set;
    }

    /** For each cell one of up to four values, which come from numbers below the bound. */
    Object[] randomValues(int bound, IntFunction<Object> valueOf) {
        Object[] values = new Object[CELLS];
        for (int layer = random.nextInt(4), first = layer; layer >= 0; layer--) {
            fill(values, layer == first ? -1L : randomSet(), valueOf.apply(random.nextInt(bound)));
        }
        return values;
    }

    static void fill(Object[] values, long set, Object value) {
        for (int cell = 0; cell < CELLS; cell++) {
            values[cell] = has(set, cell) ? value : values[cell];
        }
    }

    Object conditional(Object[] values) {
        Merge merge = new Merge();
        for (int cell = 0; cell < CELLS; cell++) {
            merge.add(cells[cell], values[cell]);
        }
        return merge.result();
    }

    /** Strings compare by their characters, and other objects by identity. */
    void expectValues(Object value, long set, IntFunction<Object> wanted) {
        for (int cell = 0; cell < CELLS; cell++) {
            if (has(set, cell)) {
                Object got = value instanceof Choice choice ? choice.unfolded(cells[cell].now()) : value;
                Object want = wanted.apply(cell);
                Cases.expect(Prim.same(got, want) || want instanceof String && want.equals(got),
                        "cell " + cell + " has " + show(got) + ", not " + show(want));
            }
        }
    }

    private static Object show(Object value) {
        return value instanceof Prim ? Prim.asLong(value) : value;
    }
}
