package vlift.runtime;

import vlift.runtime.frames.Body;
import vlift.runtime.state.Thrown;

/** A frame, under the name that lifted code knows. It inherits variables, entry and arrives. */
public final class Frame extends vlift.runtime.frames.Frame {
    Frame(Body body, Object[] variables, Thrown earlier) {
        super(body, variables, earlier);
    }

    public static void returns(Object value, Frame frame) {
        frame.finishPath(value);
    }

    @Override
    protected void runCode() {
        ((Companion) body.code).run(body.index, this);
    }
}
