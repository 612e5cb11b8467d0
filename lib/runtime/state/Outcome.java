package vlift.runtime.state;

import vlift.runtime.contexts.Context;

/** How a call ended, while that is more than its plain caller can take: several results, or exceptions in part. */
public final class Outcome {
    boolean pending;
    private Object result;
    private Context calledIn;
    private Thrown thrownBefore;

    /** The call began in this context, with these exceptions pending. */
    public void hold(Object value, Context entered, Thrown before) {
        pending = true;
        result = value;
        calledIn = entered;
        thrownBefore = before;
    }

    /** The true result. Nothing is pending afterwards. */
    public Object take() {
        Object value = result;
        result = null;
        pending = false;
        return value;
    }

    /** The true result, if the call has ended normally in all of its context; else null. */
    public Object resultIfAllReturned(Context running, Thrown thrown) {
        return pending && thrownBefore == thrown && calledIn == running ? result : null;
    }

    public Context calledIn() {
        return calledIn;
    }

    public Thrown thrownBefore() {
        return thrownBefore;
    }
}
