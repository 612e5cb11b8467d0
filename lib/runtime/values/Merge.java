package vlift.runtime.values;

import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Bitsets;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Run;

/** Collects values under disjoint conditions into one value, joining the conditions of equal ones. */
public final class Merge {
    private static final int LINEAR_LIMIT = 32;

    private Context[] conditions;
    private Object[] values;
    private int count;
    /** Once a linear search would be slow: open addressing over positions plus one. */
    private int[] index;
    private long[][] gathered;

    public Merge() {
        this(2);
    }

    Merge(int expected) {
        conditions = new Context[expected];
        values = new Object[expected];
    }

    /** Adds a value, conditional or not, for the configurations of the condition. */
    @DontInline
    public Merge add(Context condition, Object value) {
        Run.budget().charge(1);
        Context present = condition.now();
        if (present == Context.NONE) {
            return this;
        }
        Object seen = value instanceof Choice choice && !(value instanceof Text) ? choice.select(present) : value;
        if (seen instanceof Choice choice && !(seen instanceof Text)) {
            for (int i = 0; i < choice.values.length; i++) {
                join(choice.conditions[i], choice.values[i]);
            }
        } else {
            join(present, seen);
        }
        return this;
    }

    @DontInline
    private void join(Context condition, Object value) {
        int at = find(value);
        if (at < 0) {
            append(condition, value);
        } else if (Bitsets.areShort() && condition.members != null && conditions[at].members != null) {
            gather(at, condition.members);
        } else {
            conditions[at] = conditions[at].or(condition);
        }
    }

    /** Joins conditions as bare bits, so that only the last of them is interned. */
    @DontInline
    private void gather(int at, long[] members) {
        if (gathered == null || gathered.length < values.length) {
            gathered = gathered == null ? new long[values.length][] : Arrays.copyOf(gathered, values.length);
        }
        if (gathered[at] == null) {
            gathered[at] = conditions[at].members.clone();
        }
        for (int i = 0; i < members.length; i++) {
            gathered[at][i] |= members[i];
        }
    }

    /** Adds a value that is known to be new here, under a condition known not to be empty. */
    void append(Context condition, Object value) {
        Run.budget().charge(1);
        if (count == values.length) {
            conditions = Arrays.copyOf(conditions, count * 2);
            values = Arrays.copyOf(values, count * 2);
            index = null;
        }
        conditions[count] = condition;
        values[count++] = value;
        if (index != null) {
            index[probe(value)] = count;
        }
    }

    private int find(Object value) {
        if (count <= LINEAR_LIMIT) {
            for (int i = 0; i < count; i++) {
                if (Prim.same(values[i], value)) {
                    return i;
                }
            }
            return -1;
        }
        if (index == null) {
            index = new int[Integer.highestOneBit(values.length) * 4];
            for (int i = 0; i < count; i++) {
                index[probe(values[i])] = i + 1;
            }
        }
        return index[probe(value)] - 1;
    }

    private int probe(Object value) {
        int hash = value instanceof Prim prim ? Long.hashCode(prim.bits) : System.identityHashCode(value);
        int at = hash * 0x9E3779B1 >>> 8 & index.length - 1;
        while (index[at] != 0 && !Prim.same(values[index[at] - 1], value)) {
            at = at + 1 & index.length - 1;
        }
        return at;
    }

    /** The configurations that something was added for. */
    public Context domain() {
        internGathered();
        Merge all = new Merge();
        for (int i = 0; i < count; i++) {
            all.join(conditions[i], null);
        }
        all.internGathered();
        return count == 0 ? Context.NONE : all.conditions[0];
    }

    @DontInline
    private void internGathered() {
        for (int i = 0; gathered != null && i < gathered.length; i++) {
            conditions[i] = gathered[i] == null ? conditions[i] : conditions[i].or(Bitsets.intern(gathered[i]));
        }
        gathered = null;
    }

    /** The merged value; null if nothing was added, when no configuration is there to read it. */
    @DontInline
    public Object result() {
        if (count <= 1) {
            return values[0];
        }
        internGathered();
        if (count == values.length) {
            return new Choice(conditions, values);
        }
        return new Choice(Arrays.copyOf(conditions, count), Arrays.copyOf(values, count));
    }
}
