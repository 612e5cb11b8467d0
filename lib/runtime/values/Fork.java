package vlift.runtime.values;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/**
 * Does one step for each of several parts of the running context, and joins the results:
 *
 * <pre>
 * Fork fork = new Fork(choice);
 * while (fork.next()) {
 *     fork.yields(step(fork.value()));
 * }
 * return fork.join();
 * </pre>
 *
 * Configurations in which a step throws or exits are missing from the context afterwards.
 */
public final class Fork {
    /** The alternative that {@link #next} has entered. */
    Object value;

    private final Context before = Strand.context();
    private final Merge results = new Merge();
    private final Choice choice;
    private int position;
    private Context entered;
    private Context lost = Context.NONE;

    /** For parts that the caller enters itself. They must cover the running context. */
    public Fork() {
        choice = null;
    }

    /** For each alternative of a value that came from {@link Choice#here}. */
    public Fork(Choice choice) {
        if (choice.values.length > Run.MOST_ALTERNATIVES) {
            Narrowing.decide(choice, "a value with more than " + Run.MOST_ALTERNATIVES + " alternatives");
        }
        this.choice = choice;
    }

    @DontInline
    public boolean next() {
        while (position < choice.values.length) {
            value = choice.values[position];
            if (enter(choice.conditions[position++])) {
                return true;
            }
        }
        return false;
    }

    /** Makes this part the running context, unless it is empty. */
    public boolean enter(Context part) {
        entered = part.and(before);
        Strand.runUnder(entered);
        return entered != Context.NONE;
    }

    @DontInline
    public void yields(Object result) {
        results.add(Strand.context(), result);
        if (Strand.context() != entered) {
            lost = lost.or(entered.without(Strand.context()));
        }
    }

    public Object join() {
        Strand.runUnder(lost == Context.NONE ? before.now() : before.without(lost));
        return results.result();
    }

    public Object value() {
        return value;
    }
}
