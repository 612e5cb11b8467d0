package vlift.runtime;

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

    /** Joins other configurations that have come to the same VBlock. */
    void join(Context others, Object[] theirs, int[] live) {
        for (int slot : live) {
            if (variables[slot] != theirs[slot]) {
                variables[slot] = Choice.either(context, variables[slot], others, theirs[slot]);
            }
        }
        context = context.or(others);
    }
}
