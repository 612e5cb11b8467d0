package vlift.runtime;

/** The tests of branches. A relation counts as the JVM's opcodes do: eq, ne, lt, ge, gt, le. */
public final class Tests {
    static final int EQUAL = 0;
    static final int LESS = 2;

    private static final String UNEXPECTED = "a test that was proved unconditional meets a new object's variants";

    private Tests() {
    }

    /** The part of the running context where the relation holds. */
    public static Context where(Object left, Object right, int relation) {
        if (left instanceof Choice || right instanceof Choice) {
            return spread(left, right, relation);
        }
        return compare(left, right, relation) ? Run.context : Context.NONE;
    }

    /** For a test without the lift bit. */
    public static boolean holds(Object left, Object right, int relation) {
        return compare(Live.decide(left, UNEXPECTED), Live.decide(right, UNEXPECTED), relation);
    }

    /** For a switch without the lift bit. */
    public static int key(Object value) {
        return Prim.asInt(Live.decide(value, UNEXPECTED));
    }

    static Context equal(Object left, Object right) {
        return where(left, right, EQUAL);
    }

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

    private static Context spread(Object leftValue, Object rightValue, int relation) {
        // A text is never null, so this test need not spell it out.
        Object left = rightValue == null ? Choice.lazilyHere(leftValue) : Choice.here(leftValue);
        Object right = Choice.here(rightValue);
        if (!(left instanceof Choice choice) || left instanceof Text) {
            return against(left, right, Run.context, relation);
        }
        Context holds = Context.NONE;
        for (int i = 0; i < choice.values.length; i++) {
            holds = holds.or(against(choice.values[i], right, choice.conditions[i].now(), relation));
        }
        return holds;
    }

    private static Context against(Object left, Object right, Context context, int relation) {
        if (!(right instanceof Choice choice)) {
            return compare(left, right, relation) ? context : Context.NONE;
        }
        Context holds = Context.NONE;
        for (int i = 0; i < choice.values.length; i++) {
            if (compare(left, choice.values[i], relation)) {
                holds = holds.or(choice.conditions[i].and(context));
            }
        }
        return holds;
    }
}
