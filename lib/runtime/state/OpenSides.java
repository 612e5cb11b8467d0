package vlift.runtime.state;

import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;

/** The branches that plain code runs side by side: for each, the context before the test and the running part. */
public final class OpenSides {
    private int depth;
    // The innermost branch, or the last one.
    private Context outer;
    private Context part;
    /** The same two for each branch around it. */
    private Context[] enclosing = new Context[16];

    @ForceInline
    public void begin(Context before, Context running) {
        if (depth++ > 0) {
            save();
        }
        outer = before;
        part = running;
    }

    @DontInline
    private void save() {
        int at = 2 * (depth - 2);
        if (at == enclosing.length) {
            enclosing = Arrays.copyOf(enclosing, at * 2);
        }
        enclosing[at] = outer;
        enclosing[at + 1] = part;
    }

    /** The part of the innermost branch that is not running. */
    public Context waiting() {
        return outer.without(part);
    }

    public void turnTo(Context running) {
        part = running;
    }

    /** Closes the innermost branch, and gives the context before its test, which may be stale. */
    @ForceInline
    public Context end() {
        Context before = outer;
        if (--depth > 0) {
            outer = enclosing[2 * (depth - 1)];
            part = enclosing[2 * (depth - 1) + 1];
        }
        return before;
    }

    void exchange(OpenSides other) {
        OpenSides own = new OpenSides();
        own.copy(this);
        copy(other);
        other.copy(own);
    }

    private void copy(OpenSides source) {
        depth = source.depth;
        outer = source.outer;
        part = source.part;
        enclosing = source.enclosing;
    }
}
