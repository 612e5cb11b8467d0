package vlift.runtime.values;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Bitsets;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/**
 * A conditional value: distinct values under disjoint conditions. Any other object in lifted code is
 * unconditional. The conditions cover the context that the value is used in, and may cover more.
 */
public class Choice {
    private static final int FEW = 6;

    public final Context[] conditions;
    /** Unconditional, or a {@link Text}, which stays folded until something needs its characters. */
    public final Object[] values;

    private int uses;
    /** What {@link #select} last worked out, for which context, and in which epoch of the live set. */
    private Object selected;
    private Context selectedFor;
    private int selectedAt;
    /** For each configuration, where those are bits: its alternative's index plus one. */
    private short[] alternativeOf;

    public Choice(Context[] conditions, Object[] values) {
        this.conditions = conditions;
        this.values = values;
    }

    /** The value under the running context, with texts unfolded; a Choice only if it has alternatives. */
    public static Object here(Object value) {
        return value instanceof Choice choice ? choice.here() : value;
    }

    /** As {@link #here}, but texts stay folded. */
    public static Object lazilyHere(Object value) {
        if (value instanceof Choice choice) {
            return Run.canSplit() ? choice.within(Strand.context()) : choice.here();
        }
        return value;
    }

    /** Any value as its alternatives in the running context, be it only one; a text counts as one. */
    public static Choice alternatives(Object given) {
        Object value = lazilyHere(given);
        return value instanceof Choice choice && !(value instanceof Text) ? choice
                : new Choice(new Context[] {Strand.context()}, new Object[] {value});
    }

    /** One value where the condition holds, and another in the rest of the domain. */
    @DontInline
    public static Object either(Context condition, Object then, Context rest, Object otherwise) {
        if (Prim.same(then, otherwise)) {
            return then;
        }
        if (!(then instanceof Choice)) {
            Choice quick = otherwise instanceof Choice old ? old.replacing(condition, then)
                    : pair(condition.now(), then, rest.now(), otherwise);
            if (quick != null && (!(otherwise instanceof Choice) || quick.conditions[0] == rest
                    || quick.conditions[1] == rest)) {
                return quick;
            }
        }
        if (otherwise instanceof Choice old && old.values != null && old.values.length > FEW && Bitsets.areShort()) {
            Merge merge = new Merge(old.values.length + 1);
            // Most alternatives stay as they are, and none equals another.
            for (int i = 0; i < old.values.length; i++) {
                Context part = old.conditions[i].and(rest);
                if (part != Context.NONE) {
                    merge.append(part, old.values[i]);
                }
            }
            return merge.add(condition, then).result();
        }
        return new Merge().add(condition, then).add(rest, otherwise).result();
    }

    private static Choice pair(Context first, Object then, Context second, Object otherwise) {
        return first == Context.NONE || second == Context.NONE ? null
                : new Choice(new Context[] {first, second}, new Object[] {then, otherwise});
    }

    /** For the commonest write, to one side of a two-way choice: the new choice, or null if it is not that. */
    public Choice replacing(Context condition, Object value) {
        if (values == null || values.length != 2) {
            return null;
        }
        int side = conditions[0] == condition ? 0 : 1;
        if (conditions[side] != condition || Prim.same(value, values[1 - side])) {
            return null;
        }
        return new Choice(conditions, side == 0 ? new Object[] {value, values[1]} : new Object[] {values[0], value});
    }

    @DontInline
    private Object here() {
        if (!Run.canSplit()) {
            return Narrowing.decide(this, Run.whyNotSplit());
        }
        return unfolded(Strand.context());
    }

    public Object unfolded(Context context) {
        Object value = within(context);
        if (!(value instanceof Choice choice) || !Text.anyFolded()) {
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

    @DontInline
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
    public Object within(Context context) {
        Object value = select(context);
        return value instanceof Text text ? text.within(context) : value;
    }

    /** Null unless it has two alternatives, and this is the condition of one. */
    @ForceInline
    public final Object sideFor(Context context) {
        return values == null || values.length != 2 ? null
                : conditions[0] == context          ? values[0]
                : conditions[1] == context          ? values[1]
                                                    : null;
    }

    @ForceInline
    public final Object select(Context context) {
        if (context == selectedFor && selectedAt == Context.epochNow()) {
            return selected;
        }
        if (values.length == 2 && (conditions[0] == context || conditions[1] == context)) {
            return values[conditions[0] == context ? 0 : 1];
        }
        return cutAndRemember(context);
    }

    @DontInline
    private Object cutAndRemember(Context context) {
        Object value = cut(context);
        // A provisional context changes its meaning within an epoch, and other threads may come once sharing ends.
        if (Run.canSplit() && !Strand.isSpeculating()) {
            selected = value;
            selectedFor = context;
            selectedAt = Context.epochNow();
        }
        return value;
    }

    @DontInline
    private Object cut(Context context) {
        if (values.length > FEW && context.members != null && ++uses > 1) {
            return selectByTable(context);
        }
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

    /** Takes time by the alternatives that the context sees, not by all of them. */
    @DontInline
    private Object selectByTable(Context context) {
        if (alternativeOf == null) {
            alternativeOf = new short[Bitsets.words() * Long.SIZE];
            for (int i = 0; i < values.length; i++) {
                long[] members = conditions[i].now().members;
                if (conditions[i].isWhole()) {
                    java.util.Arrays.fill(alternativeOf, (short) (i + 1));
                }
                for (int word = 0; members != null && word < members.length; word++) {
                    for (long bits = members[word]; bits != 0; bits &= bits - 1) {
                        alternativeOf[word * Long.SIZE + Long.numberOfTrailingZeros(bits)] = (short) (i + 1);
                    }
                }
            }
        }
        Merge merge = null;
        long[] left = context.members;
        for (int word = 0; word < left.length; word++) {
            while (left[word] != 0) {
                int found = alternativeOf[word * Long.SIZE + Long.numberOfTrailingZeros(left[word])] - 1;
                Context part = found < 0 ? Context.NONE : conditions[found].and(context);
                if (part == context) {
                    return values[found];
                }
                merge = merge == null ? new Merge() : merge;
                left = left == context.members ? left.clone() : left;
                left[word] &= left[word] - 1;
                if (part != Context.NONE) {
                    merge.append(part, values[found]);
                    for (int i = word; i < left.length; i++) {
                        left[i] &= ~part.members[i];
                    }
                }
            }
        }
        return merge.result();
    }

    /** Where, within the running context, a boolean is true. */
    public static Context where(Object flag) {
        Object value = here(flag);
        if (!(value instanceof Choice choice)) {
            return value != null && Prim.asInt(value) != 0 ? Strand.context() : Context.NONE;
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
    public static Object flag(Context condition) {
        return either(Strand.context().and(condition), Prim.ONE, Strand.context().without(condition), Prim.ZERO);
    }
}
