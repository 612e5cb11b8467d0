package vlift.runtime;

import java.util.Arrays;

/** Collects values under disjoint conditions into one value, joining the conditions of equal ones. */
final class Merge {
    private static final int LINEAR_LIMIT = 16;

    private Context[] conditions = new Context[2];
    private Object[] values = new Object[2];
    private int count;
    /** Once a linear search would be slow: open addressing over positions plus one. */
    private int[] index;

    /** Adds a value, conditional or not, for the configurations of the condition. */
    Merge add(Context condition, Object value) {
        Context present = condition.now();
        if (present == Context.NONE) {
            return this;
        }
        if (value instanceof Choice choice && !(value instanceof Text)) {
            for (int i = 0; i < choice.values.length; i++) {
                Context part = choice.conditions[i].and(present);
                if (part != Context.NONE) {
                    join(part, choice.values[i]);
                }
                if (part == present) {
                    break;
                }
            }
        } else {
            join(present, value);
        }
        return this;
    }

    private void join(Context condition, Object value) {
        int at = find(value);
        if (at >= 0) {
            conditions[at] = conditions[at].or(condition);
        } else {
            append(condition, value);
        }
    }

    /** Adds a value that is known to be new here, under a condition known not to be empty. */
    void append(Context condition, Object value) {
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
            index = new int[values.length * 2];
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

    /** The merged value; null if nothing was added, when no configuration is there to read it. */
    Object result() {
        if (count <= 1) {
            return values[0];
        }
        if (count == values.length) {
            return new Choice(conditions, values);
        }
        return new Choice(Arrays.copyOf(conditions, count), Arrays.copyOf(values, count));
    }
}
