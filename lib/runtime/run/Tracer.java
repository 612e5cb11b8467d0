package vlift.runtime;

import java.util.ArrayDeque;

/** What is watched on request: the trace of VBlocks, and the invariants of contexts. */
final class Tracer {
    /** Whether lifted frames report to this class. */
    static boolean enabled;

    /** For each open call, the configurations that have returned from it. */
    private static final ArrayDeque<Context> RETURNED = new ArrayDeque<>();
    private static boolean checking;
    private static String[] traced;
    private static int openBlock;
    private static Context openContext;

    private Tracer() {
    }

    static void start(String path, String prefixes, boolean check) {
        checking = check;
        if (path != null) {
            Native.traceOpen(path);
            traced = prefixes == null || prefixes.isEmpty() ? new String[] {""} : prefixes.split(",");
        }
        enabled = checking || traced != null;
    }

    /** Whether calls must stay in lifted code, so that no call of a traced method is missed. */
    static boolean wantsLifted() {
        return traced != null;
    }

    static boolean traces(Body body) {
        if (traced == null || body.platform) {
            return false;
        }
        for (String prefix : traced) {
            if (body.toString().startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    static void enter(Frame frame, boolean atStart) {
        RETURNED.push(Context.NONE);
        if (frame.body.traced) {
            flush();
            Native.traceEnter(frame.body.toString(), frame.body.guaranteed);
        }
        if (atStart) {
            block(frame, null);
        }
    }

    static void block(Frame frame, Path parked) {
        if (frame.body.traced) {
            flush();
            openBlock = frame.entry;
            openContext = Run.context;
        }
        if (!checking) {
            return;
        }
        Context seen = RETURNED.peek();
        require(seen.and(Run.context) == Context.NONE, frame, "a configuration runs after it returned");
        seen = seen.or(Run.context);
        for (Path path = parked; path != null; path = path.next) {
            require(seen.and(path.context) == Context.NONE, frame, "two VBlocks share a configuration");
            seen = seen.or(path.context);
        }
    }

    /** A loop's head has sent some configurations round again; for them it has not run. */
    static void detoured(Frame frame) {
        if (frame.body.traced) {
            openContext = Run.context;
        }
    }

    /** Writes the last VBlock that began. */
    static void flush() {
        if (openContext != null) {
            Native.traceBlock(openBlock, openContext.node());
            openContext = null;
        }
    }

    static void returned(Frame frame) {
        Context before = RETURNED.pop();
        require(!checking || before.and(Run.context) == Context.NONE, frame, "a configuration returns twice");
        RETURNED.push(checking ? before.or(Run.context) : before);
    }

    /** The running context is now the call's own, less what was thrown or dropped. */
    static void leave(Frame frame) {
        if (frame.body.traced) {
            flush();
            Native.traceLeave();
        }
        Context returned = RETURNED.pop().now();
        require(!checking || returned == Run.context || returned.isWhole() && Run.context.isWhole(), frame,
                "the contexts do not rejoin");
    }

    private static void require(boolean holds, Frame frame, String problem) {
        if (!holds) {
            System.err.println("vlift: " + frame.body + ": " + problem);
            Runtime.getRuntime().halt(70);
        }
    }
}
