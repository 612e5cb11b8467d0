package vlift.runtime.state;

import java.util.Arrays;
import vlift.runtime.contexts.Context;

/** The branches that plain code runs side by side: for each, the context before the test and the running part. */
public final class OpenSides {
    private Context[] open = new Context[16];
    private int count;

    public void begin(Context outer, Context part) {
        if (count == open.length) {
            open = Arrays.copyOf(open, count * 2);
        }
        open[count] = outer;
        open[count + 1] = part;
        count += 2;
    }

    /** The part of the innermost branch that is not running. */
    public Context waiting() {
        return open[count - 2].without(open[count - 1]);
    }

    public void turnTo(Context part) {
        open[count - 1] = part;
    }

    /** Closes the innermost branch, and gives the context before its test, which may be stale. */
    public Context end() {
        count -= 2;
        return open[count];
    }

    void exchange(OpenSides other) {
        Context[] ownOpen = open;
        int ownCount = count;
        open = other.open;
        count = other.count;
        other.open = ownOpen;
        other.count = ownCount;
    }
}
