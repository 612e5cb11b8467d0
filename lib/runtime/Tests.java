package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.frames.Frame;
import vlift.runtime.frames.Site;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Words;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;

/** The branches and switches of lifted code. The relations are those of {@link Relations}. */
public final class Tests {
    private static final String UNEXPECTED = "a test that was proved unconditional meets a new object's variants";

    private Tests() {
    }

    /**
     * A test. True if the running path takes the jump, to the VBlock of this rank; if only a part of its context
     * does, that is parked there, and the rest goes on.
     */
    public static boolean takes(Object left, Object right, int relation, int rank) {
        return left instanceof Choice || right instanceof Choice ? split(left, right, relation, rank)
                : Relations.compare(left, right, relation);
    }

    @DontInline
    private static boolean split(Object left, Object right, int relation, int rank) {
        // Most tests are of an option or a flag, with both its values in the running context.
        boolean isFlag = right instanceof Prim && left instanceof Choice choice && Run.canSplit()
                && choice.values.length == 2 && choice.select(Strand.context()) == choice;
        Context holds =
                isFlag ? Relations.ofTwo((Choice) left, right, relation) : Relations.spread(left, right, relation);
        return Frame.running().splits(holds, rank);
    }

    /** For a test without the lift bit. */
    public static boolean holds(Object left, Object right, int relation) {
        // A loop of such tests stays within one VBlock, and would never meet the budget otherwise.
        Run.budget().step();
        Frame.offerTurn();
        return Relations.compare(decided(left), decided(right), relation);
    }

    @ForceInline
    private static Object decided(Object value) {
        return value instanceof Choice ? Narrowing.decide(value, Strand.context(), UNEXPECTED) : value;
    }

    /** A switch. Its site lists the default's rank, then keys in ascending order, then their ranks. */
    @DontInline
    public static void select(Object key, Sites sites, int index) {
        Site site = sites.all[index];
        if (site.link() == null) {
            Words words = new Words(site.operand);
            site.linkTo(new int[][] {{words.number()}, words.numbers(), words.numbers()});
        }
        int[][] table = (int[][]) site.link();
        Object value = Choice.here(key);
        if (value instanceof Choice choice) {
            for (int i = 1; i < choice.values.length; i++) {
                Frame.running().splits(choice.conditions[i], rankOf(choice.values[i], table));
            }
            value = choice.values[0];
        }
        Frame.running().takesTurn(rankOf(value, table));
    }

    private static int rankOf(Object key, int[][] table) {
        int at = java.util.Arrays.binarySearch(table[1], Prim.asInt(key));
        return at < 0 ? table[0][0] : table[2][at];
    }

    /** For a switch without the lift bit. */
    public static int key(Object value) {
        return Prim.asInt(decided(value));
    }
}
