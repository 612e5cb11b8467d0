package vlift.runtime.values;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Strand;

/** Compares values, conditional or not. A relation counts as the JVM's opcodes do: eq, ne, lt, ge, gt, le. */
public final class Relations {
    private static final int EQUAL = 0;
    public static final int LESS = 2;

    private Relations() {
    }

    public static Context ofTwo(Choice left, Object right, int relation) {
        boolean first = compare(left.values[0], right, relation);
        boolean same = first == compare(left.values[1], right, relation);
        return !same ? left.conditions[first ? 0 : 1].now() : first ? Strand.context() : Context.NONE;
    }

    /** The part of the running context where the relation holds. */
    public static Context where(Object left, Object right, int relation) {
        if (left instanceof Choice || right instanceof Choice) {
            return spread(left, right, relation);
        }
        return compare(left, right, relation) ? Strand.context() : Context.NONE;
    }

    public static Context equal(Object left, Object right) {
        return where(left, right, EQUAL);
    }

    @ForceInline
    public static boolean compare(Object left, Object right, int relation) {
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
    public static Context spread(Object leftValue, Object rightValue, int relation) {
        if (leftValue == rightValue) {
            return compare(Prim.ZERO, Prim.ZERO, relation) ? Strand.context() : Context.NONE;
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
            against(left, right, Strand.context(), relation, verdicts);
        }
        Object verdict = verdicts.result();
        if (verdict instanceof Choice split) {
            return split.conditions[split.values[0] == Prim.ONE ? 0 : 1];
        }
        return verdict == Prim.ONE ? Strand.context() : Context.NONE;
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
