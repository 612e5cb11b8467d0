package vlift.runtime;

/**
 * A conditional value: distinct values under disjoint conditions. Any other object in lifted code is
 * unconditional. The conditions cover the context that the value is used in, and may cover more.
 */
class Choice {
    final Context[] conditions;
    /** Unconditional, or a {@link Text}, which stays folded until something needs its characters. */
    final Object[] values;

    Choice(Context[] conditions, Object[] values) {
        this.conditions = conditions;
        this.values = values;
    }

    /** The value under the running context, with texts unfolded; a Choice only if it has alternatives. */
    static Object here(Object value) {
        return value instanceof Choice choice ? choice.here() : value;
    }

    /** As {@link #here}, but texts stay folded. */
    static Object lazilyHere(Object value) {
        if (value instanceof Choice choice) {
            return Run.canSplit() ? choice.within(Run.context) : choice.here();
        }
        return value;
    }

    /** One value where the condition holds, and another in the rest of the domain. */
    static Object either(Context condition, Object then, Context rest, Object otherwise) {
        if (Prim.same(then, otherwise)) {
            return then;
        }
        return new Merge().add(condition, then).add(rest, otherwise).result();
    }

    private Object here() {
        if (!Run.canSplit()) {
            return Live.decide(this, Run.whyNotSplit());
        }
        return unfolded(Run.context);
    }

    Object unfolded(Context context) {
        Object value = within(context);
        if (!(value instanceof Choice choice)) {
            return value;
        }
        return choice instanceof Text || choice.holdsText() ? choice.unfoldTexts(context) : choice;
    }

    private boolean holdsText() {
        for (Object value : values) {
            if (value instanceof Text) {
                return true;
            }
        }
        return false;
    }

    Object unfoldTexts(Context context) {
        Merge merge = new Merge();
        for (int i = 0; i < values.length; i++) {
            Context condition = conditions[i].now();
            boolean folded = values[i] instanceof Text && condition != Context.NONE;
            merge.add(condition, folded ? ((Text) values[i]).unfoldTexts(condition) : values[i]);
        }
        return merge.result();
    }

    /** The alternatives that the context can see, with their conditions cut to it. */
    Object within(Context context) {
        Object value = select(context);
        return value instanceof Text text ? text.within(context) : value;
    }

    private Object select(Context context) {
        Merge merge = null;
        for (int i = 0; i < values.length; i++) {
            Context part = conditions[i].and(context);
            if (part == context) {
                return values[i];
            }
            if (merge == null && part != conditions[i]) {
                merge = new Merge();
                for (int earlier = 0; earlier < i; earlier++) {
                    merge.append(conditions[earlier], values[earlier]);
                }
            }
            if (merge != null && part != Context.NONE) {
                merge.append(part, values[i]);
            }
        }
        if (merge != null) {
            return merge.result();
        }
        return values.length == 1 ? values[0] : this;
    }

    /** Where, within the running context, a boolean is true. */
    static Context where(Object flag) {
        Object value = here(flag);
        if (!(value instanceof Choice choice)) {
            return value != null && Prim.asInt(value) != 0 ? Run.context : Context.NONE;
        }
        Context holds = Context.NONE;
        for (int i = 0; i < choice.values.length; i++) {
            if (Prim.asInt(choice.values[i]) != 0) {
                holds = holds.or(choice.conditions[i]);
            }
        }
        return holds;
    }

    /** The boolean that is true just where the condition holds. */
    static Object flag(Context condition) {
        return either(Run.context.and(condition), Prim.ONE, Run.context.without(condition), Prim.ZERO);
    }
}
