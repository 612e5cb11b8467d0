package vlift.runtime;

import vlift.runtime.frames.Body;
import vlift.runtime.frames.Site;
import vlift.runtime.heap.Memory;
import vlift.runtime.state.Thrown;

/** What emit's companions extend. They also implement describe, signature and nullMessages. */
public abstract class Companion extends vlift.runtime.frames.Companion {
    protected Companion() {
    }

    /** Runs the method with this index from the frame's entry until no path is left. */
    public abstract void run(int method, Frame frame);

    @Override
    protected final vlift.runtime.frames.Frame newFrame(Body body, Object[] variables, Thrown earlier) {
        return new Frame(body, variables, earlier);
    }

    @Override
    protected final Site[] siteTable() {
        return ((Sites) Memory.field(getClass(), getClass(), "sites")).all;
    }
}
