package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/** The tests of branches. A relation counts as the JVM's opcodes do: eq, ne, lt, ge, gt, le. */
public final class Tests {
    static final int EQUAL = 0;
    static final int LESS = 2;

    private static final String UNEXPECTED = "a test that was proved unconditional meets a new object's variants";

    private Tests() {
    }

    /**
     * A test. True if the running path takes the jump, to the VBlock of this rank; if only a part of its context
     * does, that is parked there, and the rest goes on.
     */
    public static boolean takes(Object left, Object right, int relation, int rank) {
        return left instanceof Choice || right instanceof Choice ? split(left, right, relation, rank)
                : compare(left, right, relation);
    }

    @DontInline
    private static boolean split(Object left, Object right, int relation, int rank) {
        // Most tests are of an option or a flag, with both its values in the running context.
        boolean isFlag = right instanceof Prim && left instanceof Choice choice && Run.canSplit()
                && choice.values.length == 2 && choice.select(Run.context) == choice;
        Context holds = isFlag ? ofTwo((Choice) left, right, relation) : spread(left, right, relation);
        return Run.frame.splits(holds, rank);
    }

    private static Context ofTwo(Choice left, Object right, int relation) {
        boolean first = compare(left.values[0], right, relation);
        boolean same = first == compare(left.values[1], right, relation);
        return !same ? left.conditions[first ? 0 : 1].now() : first ? Run.context : Context.NONE;
    }

    /** The part of the running context where the relation holds. */
    static Context where(Object left, Object right, int relation) {
        if (left instanceof Choice || right instanceof Choice) {
            return spread(left, right, relation);
        }
        return compare(left, right, relation) ? Run.context : Context.NONE;
    }

    /** For a test without the lift bit. */
    public static boolean holds(Object left, Object right, int relation) {
        // A loop of such tests stays within one VBlock, and would never meet the budget otherwise.
        Budget.step();
        return compare(decided(left), decided(right), relation);
    }

    @ForceInline
    private static Object decided(Object value) {
        return value instanceof Choice ? Live.decide(value, Run.context, UNEXPECTED) : value;
    }

    /** A switch. Its site lists the default's rank, then keys in ascending order, then their ranks. */
    @DontInline
    public static void select(Object key, Sites sites, int index) {
        Site site = sites.all[index];
        if (site.link == null) {
            Words words = new Words(site.operand);
            site.link = new int[][] {{words.number()}, words.numbers(), words.numbers()};
        }
        int[][] table = (int[][]) site.link;
        Object value = Choice.here(key);
        if (value instanceof Choice choice) {
            for (int i = 1; i < choice.values.length; i++) {
                Run.frame.splits(choice.conditions[i], rankOf(choice.values[i], table));
            }
            value = choice.values[0];
        }
        Run.frame.takesTurn(rankOf(value, table));
    }

    private static int rankOf(Object key, int[][] table) {
        int at = java.util.Arrays.binarySearch(table[1], Prim.asInt(key));
        return at < 0 ? table[0][0] : table[2][at];
    }

    /** For a switch without the lift bit. */
    public static int key(Object value) {
        return Prim.asInt(decided(value));
    }

    static Context equal(Object left, Object right) {
        return where(left, right, EQUAL);
    }

    @ForceInline
    private static boolean compare(Object left, Object right, int relation) {
        boolean holds;
        if (relation < LESS) {
            holds = Prim.same(left, right);
        } else {
            long difference = Prim.asLong(left) - Prim.asLong(right);
            holds = relation < 4 ? difference < 0 : difference > 0;
        }
        return holds == ((relation & 1) == 0);
    }

    @DontInline
    private static Context spread(Object leftValue, Object rightValue, int relation) {
        if (leftValue == rightValue) {
            return compare(Prim.ZERO, Prim.ZERO, relation) ? Run.context : Context.NONE;
        }
        // A text is never null, so this test need not spell it out.
        Object left = rightValue == null ? Choice.lazilyHere(leftValue) : Choice.here(leftValue);
        Object right = Choice.here(rightValue);
        if (left instanceof Choice choice && !(left instanceof Text || right instanceof Choice)
                && choice.values.length == 2) {
            return ofTwo(choice, right, relation);
        }
        Merge verdicts = new Merge();
        if (left instanceof Choice choice && !(left instanceof Text)) {
            for (int i = 0; i < choice.values.length; i++) {
                against(choice.values[i], right, choice.conditions[i].now(), relation, verdicts);
            }
        } else {
            against(left, right, Run.context, relation, verdicts);
        }
        Object verdict = verdicts.result();
        if (verdict instanceof Choice split) {
            return split.conditions[split.values[0] == Prim.ONE ? 0 : 1];
        }
        return verdict == Prim.ONE ? Run.context : Context.NONE;
    }

    @DontInline
    private static void against(Object left, Object right, Context context, int relation, Merge verdicts) {
        if (context == Context.NONE) {
            return;
        }
        Object seen = right instanceof Choice choice ? choice.within(context) : right;
        if (seen instanceof Choice choice) {
            for (int i = 0; i < choice.values.length; i++) {
                verdicts.add(choice.conditions[i], Prim.of(compare(left, choice.values[i], relation)));
            }
        } else {
            verdicts.add(context, Prim.of(compare(left, seen, relation)));
        }
    }
}
