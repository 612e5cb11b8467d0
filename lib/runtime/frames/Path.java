package vlift.runtime.frames;

import vlift.runtime.contexts.Context;
import vlift.runtime.values.Choice;

/** Some configurations of a frame, parked at a VBlock with variables of their own. */
final class Path {
    final int rank;
    final Object[] variables;
    Context context;
    /** The parked path with the next higher rank. */
    Path next;

    Path(int rank, Context context, Object[] variables, Path next) {
        this.rank = rank;
        this.context = context;
        this.variables = variables;
        this.next = next;
    }

    /** Joins other configurations that have come to the same VBlock, in one of the two arrays; gives the context. */
    Context join(Context others, Object[] theirs, int[] live, Object[] joined) {
        for (int slot : live) {
            if (variables[slot] != theirs[slot]) {
                joined[slot] = Choice.either(context, variables[slot], others, theirs[slot]);
            }
        }
        return context.or(others);
    }
}
