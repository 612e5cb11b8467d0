package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;

/**
 * Does one step for each of several parts of the running context, and joins the results:
 *
 * <pre>
 * Fork fork = new Fork(choice);
 * while (fork.next()) {
 *     fork.yields(step(fork.value));
 * }
 * return fork.join();
 * </pre>
 *
 * Configurations in which a step throws or exits are missing from the context afterwards.
 */
final class Fork {
    /** The most steps that nested forks may multiply to. Past it, the run narrows. */
    static final int MOST_ALTERNATIVES = 4096;

    /** The alternative that {@link #next} has entered. */
    Object value;

    private final Context before = Run.context;
    private final Merge results = new Merge();
    private final Choice choice;
    private int position;
    private Context entered;
    private Context lost = Context.NONE;

    /** For parts that the caller enters itself. They must cover the running context. */
    Fork() {
        choice = null;
    }

    /** For each alternative of a value that came from {@link Choice#here}. */
    Fork(Choice choice) {
        if (choice.values.length > MOST_ALTERNATIVES) {
            Live.decide(choice, "a value with more than " + MOST_ALTERNATIVES + " alternatives");
        }
        this.choice = choice;
    }

    @DontInline
    boolean next() {
        while (position < choice.values.length) {
            value = choice.values[position];
            if (enter(choice.conditions[position++])) {
                return true;
            }
        }
        return false;
    }

    /** Makes this part the running context, unless it is empty. */
    boolean enter(Context part) {
        entered = part.and(before);
        Run.context = entered;
        return entered != Context.NONE;
    }

    @DontInline
    void yields(Object result) {
        results.add(Run.context, result);
        if (Run.context != entered) {
            lost = lost.or(entered.without(Run.context));
        }
    }

    Object join() {
        Run.context = lost == Context.NONE ? before.now() : before.without(lost);
        return results.result();
    }
}
