package vlift.runtime.state;

import java.util.function.UnaryOperator;
import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;
import vlift.runtime.contexts.Context;

/**
 * All that belongs to one thread of the program: its context, its frames, its pending exceptions, and what it has
 * open. The static methods act on the strand of the one thread that may run lifted code; the others' are saved.
 */
public final class Strand {
    public static final Thread MAIN = Thread.currentThread();
    static final Strand RUNNING = new Strand();

    /** Null between two threads. */
    Thread thread = MAIN;
    @Stable
    final ForeignCalls foreignCalls = new ForeignCalls();
    @Stable
    private final Transfer transfer = new Transfer();
    @Stable
    private final Outcome outcome = new Outcome();
    @Stable
    private final OpenSides sides = new OpenSides();
    @Stable
    private final Locks locks = new Locks();

    private Context context = Context.ALL;
    private Thrown thrown;
    private Activation frame;
    private Speculation speculation;
    /** How many static initialisers are open. */
    private int initialisers;

    /** The strand of a thread that is not running. It speculates on nothing, and has no outcome pending. */
    public static final class Saved {
        private final ForeignCalls foreignCalls = new ForeignCalls();
        private final OpenSides sides = new OpenSides();
        private final Locks locks = new Locks();
        private final Context context;
        private Thrown thrown;
        private Activation frame;

        public Saved(Context context) {
            this.context = context;
        }

        public Context context() {
            return context;
        }

        public boolean hasFrames() {
            return frame != null;
        }
    }

    private Strand() {
    }

    /** Takes the strand from its thread. */
    public static Saved leave() {
        Saved saved = new Saved(RUNNING.context);
        saved.thrown = RUNNING.thrown;
        saved.frame = RUNNING.frame;
        RUNNING.thread = null;
        RUNNING.context = Context.ALL;
        RUNNING.thrown = null;
        RUNNING.frame = null;
        exchangeOpen(saved);
        return saved;
    }

    /** Gives it to the calling thread, after {@link #leave}. */
    public static void enter(Saved saved) {
        exchangeOpen(saved);
        RUNNING.context = saved.context.now();
        RUNNING.thrown = saved.thrown;
        RUNNING.frame = saved.frame;
        takeOver();
    }

    /** The calling thread goes on with the strand as it is. */
    public static void takeOver() {
        RUNNING.thread = Thread.currentThread();
    }

    private static void exchangeOpen(Saved saved) {
        RUNNING.foreignCalls.exchange(saved.foreignCalls);
        RUNNING.sides.exchange(saved.sides);
        RUNNING.locks.exchange(saved.locks);
    }

    public static Thread thread() {
        return RUNNING.thread;
    }

    /** Whether the calling thread is the strand's own. */
    public static boolean isCurrent() {
        return Thread.currentThread() == RUNNING.thread;
    }

    /** The configurations that the running code runs for; never stale. */
    @ForceInline
    public static Context context() {
        // Threads that run beside the strand's own have the whole context, even while that one throws.
        Context context = RUNNING.context;
        return context != Context.NONE || isCurrent() ? context : Context.ALL;
    }

    @ForceInline
    boolean isWhole() {
        return context == Context.ALL;
    }

    /** Whether some live configuration is outside the running context. */
    @ForceInline
    public static boolean isPartial() {
        return RUNNING.context != Context.ALL && context() != Context.ALL;
    }

    /** Whether every configuration has left the running context, by an exception or otherwise. */
    @ForceInline
    public static boolean isOver() {
        return RUNNING.context == Context.NONE && isCurrent();
    }

    /** What follows runs for these configurations. The context must not be stale. */
    @ForceInline
    public static void runUnder(Context context) {
        RUNNING.context = context;
    }

    /** The pending exceptions; null if there are none. */
    @ForceInline
    public static Thrown thrown() {
        return RUNNING.thrown;
    }

    /** Throws in all of the running context, which is empty afterwards. Gives a result for no one. */
    public static Object raise(Throwable exception) {
        if (exception instanceof VirtualMachineError) {
            Live.overflowed(exception);
        }
        passOn(RUNNING.context, exception);
        RUNNING.context = Context.NONE;
        return null;
    }

    /** Throws in a part of the running context; the rest goes on. */
    public static void raiseIn(Context part, Throwable exception) {
        passOn(part, exception);
        RUNNING.context = RUNNING.context.without(part);
    }

    /** Makes an exception pending for configurations that have left the running context already. */
    public static void passOn(Context part, Throwable exception) {
        RUNNING.thrown = new Thrown(part, exception, RUNNING.thrown);
    }

    /** The caller takes charge of the exceptions that were raised since {@link #thrown} gave this. */
    public static void dropThrownSince(Thrown before) {
        RUNNING.thrown = before;
    }

    /** Replaces each exception that was raised since {@code before}. */
    public static void wrapThrown(Thrown before, UnaryOperator<Throwable> wrapper) {
        Thrown wrapped = before;
        for (Thrown each = RUNNING.thrown; each != before; each = each.next()) {
            wrapped = new Thrown(each.context(), wrapper.apply(each.exception()), wrapped);
        }
        RUNNING.thrown = wrapped;
    }

    /** The innermost lifted frame; null if there is none. */
    @ForceInline
    public static Activation frame() {
        return RUNNING.frame;
    }

    public static void enterFrame(Activation frame) {
        frame.caller = RUNNING.frame;
        RUNNING.frame = frame;
    }

    public static void leaveFrame(Activation frame) {
        RUNNING.frame = frame.caller;
    }

    /** Whether the innermost frame has exceptions to deliver, or has lost its whole context. */
    @ForceInline
    public static boolean isPathDisturbed() {
        return RUNNING.thrown != RUNNING.frame.earlier || RUNNING.context == Context.NONE;
    }

    @ForceInline
    public static boolean isSpeculating() {
        return RUNNING.speculation != null;
    }

    /** The innermost; null if there is none. */
    public static Speculation speculation() {
        return RUNNING.speculation;
    }

    /** Runs the class's initialiser as if for all configurations. */
    public static void beginSpeculation(Class<?> owner) {
        RUNNING.speculation = new Speculation(owner, RUNNING.context, RUNNING.speculation);
        RUNNING.context = RUNNING.speculation.provisional;
    }

    /** The innermost speculation was right for all configurations. Gives it. */
    public static Speculation endSpeculation() {
        Speculation ended = RUNNING.speculation;
        ended.provisional.becomes(Context.ALL);
        RUNNING.speculation = ended.enclosing;
        RUNNING.context = ended.outer.now();
        return ended;
    }

    /** Gives the innermost, or null; there is none afterwards. */
    public static Speculation suspendSpeculation() {
        Speculation open = RUNNING.speculation;
        RUNNING.speculation = null;
        return open;
    }

    public static void resumeSpeculation(Speculation open) {
        RUNNING.speculation = open;
    }

    /** After each provisional context has been given its true meaning. */
    public static void dropSpeculations() {
        RUNNING.speculation = null;
    }

    /** Counts the start of an initialiser with 1, and its end with -1. */
    public static void countInitialiser(int change) {
        if (isCurrent()) {
            RUNNING.initialisers = Math.max(0, RUNNING.initialisers + change);
        }
    }

    /** If so, another thread that used the class would block, unseen by the runtime. */
    public static boolean isInitialising() {
        return RUNNING.initialisers > 0;
    }

    public static ForeignCalls foreignCalls() {
        return RUNNING.foreignCalls;
    }

    /** How many foreign calls are open. */
    @ForceInline
    public static int foreignDepth() {
        return RUNNING.foreignCalls.depth;
    }

    /** Whether unlifted code is on the stack; it can take no conditional result. */
    @ForceInline
    public static boolean isInForeignCall() {
        return RUNNING.foreignCalls.depth != 0;
    }

    /** Whether the end of a real call may need the runtime's attention. */
    @ForceInline
    public static boolean hasCallToClose() {
        return RUNNING.foreignCalls.depth != 0 || RUNNING.foreignCalls.adopter != null;
    }

    @ForceInline
    public static Transfer transfer() {
        return RUNNING.transfer;
    }

    /** A guard's way to say yes. */
    public static boolean handOverAt(int site) {
        if (Run.isThreaded()) {
            Run.supervisor().beforeHandOver();
        }
        RUNNING.transfer.startAt(site);
        return true;
    }

    public static Outcome outcome() {
        return RUNNING.outcome;
    }

    /** Whether the last call ended conditionally; its plain caller must look before it goes on. */
    @ForceInline
    public static boolean isOutcomePending() {
        return RUNNING.outcome.pending;
    }

    public static OpenSides sides() {
        return RUNNING.sides;
    }

    public static Locks locks() {
        return RUNNING.locks;
    }
}
