import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Numbers;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Text;

/** Conditional values against a value for each cell. */
public final class ChoiceCases {
    private static final int ROUNDS = 200;
    private static final int IMUL = 104;
    private static final int IDIV = 108;

    private ChoiceCases() {
    }

    /** Past the cached primitives too, where equal values are different objects. */
    private static Object[] numbers(Space space) {
        return space.randomValues(5, n -> Prim.of((n - 1) * 700));
    }

    public static void equalPrimitivesAreOneValueAndEqualBoxesAreNot(Space space) {
        Context on = space.contextOf(Space.option(0));
        Cases.expect(Choice.either(on, Prim.of(5000), on.not(), Prim.of(5000)) instanceof Prim, "two primitives");
        Cases.expect(Choice.either(on, Long.valueOf(5000), on.not(), Long.valueOf(5000)) instanceof Choice, "one box");
    }

    public static void eitherKeepsAlternativesDistinctAndDisjoint(Space space) {
        Object[] wanted = numbers(space);
        Object value = space.conditional(wanted);
        for (int i = 0; i < ROUNDS; i++) {
            long set = space.randomSet();
            Object[] written = numbers(space);
            value = Choice.either(space.contextOf(set), space.conditional(written), space.contextOf(~set), value);
            for (int cell = 0; cell < Space.CELLS; cell++) {
                wanted[cell] = Space.has(set, cell) ? written[cell] : wanted[cell];
            }
            space.expectValues(value, -1L, cell -> wanted[cell]);
            expectWellFormed(space, value, -1L);
        }
    }

    public static void hereKeepsJustTheAlternativesOfTheRunningContext(Space space) {
        for (int i = 0; i < ROUNDS / 10; i++) {
            Object[] values = new Object[Space.CELLS];
            java.util.Arrays.setAll(values, cell -> Prim.of(space.random.nextInt(12)));
            Object value = space.conditional(values);
            // One value in many contexts, since it remembers how it was cut.
            for (int k = 0; k < 10; k++) {
                long set = space.enter(space.randomSet());
                space.expectValues(Choice.here(value), set, cell -> values[cell]);
                expectWellFormed(space, Choice.here(value), set);
            }
        }
    }

    private static void expectWellFormed(Space space, Object value, long domain) {
        if (!(value instanceof Choice choice)) {
            return;
        }
        Cases.expect(choice.values.length > 1, "a choice of one");
        long covered = 0;
        for (int i = 0; i < choice.values.length; i++) {
            long set = space.setOf(choice.conditions[i]);
            Cases.expect(set != 0 && (set & covered) == 0, "a condition is empty, or meets another");
            covered |= set;
            for (int k = 0; k < i; k++) {
                Cases.expect(!Prim.same(choice.values[i], choice.values[k]), "a value occurs twice");
            }
        }
        Cases.expectSet(covered, domain);
    }

    public static void arithmeticAndRelationsGoCellByCell(Space space) {
        for (int i = 0; i < ROUNDS; i++) {
            Object[] a = numbers(space);
            Object[] b = numbers(space);
            long set = space.enter(space.randomSet());
            space.expectValues(Numbers.binary(space.conditional(a), space.conditional(b), IMUL), set,
                    cell -> Prim.of(Prim.asInt(a[cell]) * Prim.asInt(b[cell])));
            Context less = Relations.where(space.conditional(a), space.conditional(b), Relations.LESS);
            Cases.expectSet(space.setOf(less) & ~set, 0);
            space.expectValues(Choice.flag(less), set, cell -> Prim.of(Prim.asInt(a[cell]) < Prim.asInt(b[cell])));
        }
    }

    public static void anExceptionTakesJustItsCellsOutOfTheContext(Space space) {
        for (int i = 0; i < ROUNDS; i++) {
            Object[] a = numbers(space);
            Object[] b = numbers(space);
            long set = space.enter(space.randomSet());
            long zero = space.setOf(Relations.equal(space.conditional(b), Prim.ZERO));
            Object quotient = Numbers.divide(space.conditional(a), space.conditional(b), IDIV);
            long threw = 0;
            for (Thrown each = Strand.thrown(); each != null; each = each.next()) {
                Cases.expect(each.exception() instanceof ArithmeticException, "another exception");
                threw |= space.setOf(each.context());
            }
            Strand.dropThrownSince(null);
            Cases.expectSet(threw, zero);
            Cases.expectSet(space.setOf(Strand.context()), set & ~zero);
            space.expectValues(quotient, set & ~zero, cell -> Prim.of(Prim.asInt(a[cell]) / Prim.asInt(b[cell])));
        }
    }

    public static void textsSpellTheirPieces(Space space) {
        for (int i = 0; i < ROUNDS / 4; i++) {
            String[] wanted = new String[Space.CELLS];
            java.util.Arrays.fill(wanted, "");
            List<Text.Piece> pieces = new ArrayList<>();
            for (int count = space.random.nextInt(9); count >= 0; count--) {
                long set = space.randomSet();
                Object[] words = space.randomValues(4, n -> "abc".substring(n).intern());
                pieces.add(new Text.Piece(space.contextOf(set), space.conditional(words)));
                for (int cell = 0; cell < Space.CELLS; cell++) {
                    wanted[cell] += Space.has(set, cell) ? words[cell] : "";
                }
            }
            Object text = Text.join(pieces);
            space.expectValues(Text.length(text), -1L, cell -> Prim.of(wanted[cell].length()));
            space.expectValues(text, -1L, cell -> wanted[cell]);
        }
    }

    public static void narrowingDropsOnlyTheCellsThatDisagree(Space space) {
        while (Long.bitCount(space.live()) > 4) {
            Object[] values = space.randomValues(3, Prim::of);
            long wanted = space.live();
            long set = space.enter(space.randomSet());
            Object decided = Narrowing.decide(space.conditional(values), "a test");
            for (int cell = 0; cell < Space.CELLS; cell++) {
                wanted &= Space.has(set, cell) && values[cell] != decided ? ~(1L << cell) : -1L;
            }
            Cases.expectSet(space.live(), wanted);
            Cases.expect(!Strand.isOver(), "nothing is left of the running context");
        }
    }
}
