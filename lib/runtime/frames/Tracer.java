package vlift.runtime.frames;

import vlift.runtime.contexts.Context;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/** What is watched on request: the trace of VBlocks, and the invariants of contexts. */
public final class Tracer {
    /** Whether lifted frames report to this class. */
    private static boolean enabled;

    private static boolean checking;

    private Tracer() {
    }

    /** After the run's trace has been opened, if there is one. */
    public static void start(boolean check) {
        checking = check;
        enabled = checking || Run.isTraced();
    }

    static void enter(Frame frame, boolean atStart) {
        frame.returned = Context.NONE;
        if (frame.body.traced) {
            Run.trace().enter(frame.body.toString(), frame.body.guaranteed);
        }
        if (atStart) {
            block(frame, null);
        }
    }

    static void block(Frame frame, Path parked) {
        if (frame.body.traced) {
            Run.trace().begin(frame.entry, Strand.context());
        }
        if (!checking) {
            return;
        }
        Context seen = frame.returned;
        require(seen.and(Strand.context()) == Context.NONE, frame, "a configuration runs after it returned");
        seen = seen.or(Strand.context());
        for (Path path = parked; path != null; path = path.next) {
            require(seen.and(path.context) == Context.NONE, frame, "two VBlocks share a configuration");
            seen = seen.or(path.context);
        }
    }

    /** A loop's head has sent some configurations round again; for them it has not run. */
    static void detoured(Frame frame) {
        if (frame.body.traced) {
            Run.trace().shrink(Strand.context());
        }
    }

    static void returned(Frame frame) {
        Context before = frame.returned;
        require(!checking || before.and(Strand.context()) == Context.NONE, frame, "a configuration returns twice");
        frame.returned = checking ? before.or(Strand.context()) : before;
    }

    /** The running context is now the call's own, less what was thrown or dropped. */
    static void leave(Frame frame) {
        if (frame.body.traced) {
            Run.trace().leave();
        }
        Context returned = frame.returned.now();
        require(!checking || returned == Strand.context() || returned.isWhole() && Strand.context().isWhole(), frame,
                "the contexts do not rejoin");
    }

    private static void require(boolean holds, Frame frame, String problem) {
        if (!holds) {
            System.err.println("vlift: " + frame.body + ": " + problem);
            Runtime.getRuntime().halt(70);
        }
    }

    static boolean isEnabled() {
        return enabled;
    }
}
