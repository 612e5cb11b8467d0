package vlift.runtime;

/**
 * Where this run stands. Only the main thread ever runs lifted code or has a partial context, so none of
 * this is per thread: sharing ends as soon as the program has a second thread.
 */
final class Run {
    /** Guards shadows and the live set wherever another thread may be about. */
    static final Object LOCK = Context.class;
    static final Thread MAIN = Thread.currentThread();

    /** The configurations that the running code runs for; never stale. */
    static Context context = Context.ALL;
    /** Whether conditional values may still arise. Once false, a read of one narrows instead. */
    static boolean sharing;
    /** Whether some option is still open, so that calls into the JDK need a look. */
    static boolean watching;
    /** Whether unlifted code is on the stack above the last lifted frame; it can take no conditional result. */
    static boolean foreign;
    /** Exceptions on their way to a handler, each for its part of a context; the newest first. */
    static Thrown thrown;
    /** The innermost lifted frame. */
    static Frame frame;

    /** Counts output, unknown calls and writes under a partial context to objects that exist beyond it. */
    static long effects;

    private static String soloCause = "an option is read in a run that does not share";

    record Thrown(Context context, Throwable exception, Thrown next) {
    }

    private Run() {
    }

    static boolean canSplit() {
        return sharing && !foreign;
    }

    /** Whether plain code on this thread may hand its frame over. */
    static boolean canHandOver() {
        return sharing && !foreign && Thread.currentThread() == MAIN;
    }

    /** Finalizers and cleaners run whenever they like; they see the heap as it is and get no checks. */
    static boolean isBystander() {
        return sharing && !foreign && Thread.currentThread() != MAIN;
    }

    static String whyNotSplit() {
        return sharing ? "a conditional value in a callback from " + Foreign.callee() : soloCause;
    }

    /** Throws in all of the running context, which is empty afterwards. Gives a result for no one. */
    static Object raise(Throwable exception) {
        if (exception instanceof VirtualMachineError) {
            Live.overflowed(exception);
        }
        thrown = new Thrown(context, exception, thrown);
        context = Context.NONE;
        return null;
    }

    /** Throws in a part of the running context; the rest goes on. */
    static void raiseIn(Context part, Throwable exception) {
        thrown = new Thrown(part, exception, thrown);
        context = context.without(part);
    }

    /** Replaces each exception that was raised since {@code before}. */
    static void wrapThrown(Thrown before, java.util.function.UnaryOperator<Throwable> wrapper) {
        Thrown wrapped = before;
        for (Thrown each = thrown; each != before; each = each.next()) {
            wrapped = new Thrown(each.context(), wrapper.apply(each.exception()), wrapped);
        }
        thrown = wrapped;
    }

    static boolean isOver() {
        return context == Context.NONE;
    }

    /** Ends sharing for good: the running context becomes the live set, and the real heap becomes its heap. */
    static void goSolo(String cause) {
        synchronized (LOCK) {
            if (!sharing) {
                return;
            }
            Initialisers.demote();
            Live.keep(context, cause);
            Initialisers.beforeGlobalChange(cause);
            Options.makeReal(cause);
            Records.collectGarbage();
            Reach.settleAll(cause);
            Monitors.lockAll();
            soloCause = "an option is read after " + cause;
            sharing = false;
            Plain.clearTraps();
        }
    }

    /** Narrows to one configuration, for code that may read anything behind the runtime's back. */
    static void goSingle(String cause) {
        synchronized (LOCK) {
            goSolo(cause);
            if (watching) {
                Live.keepLead(cause);
                Initialisers.requireAll();
                Statics.settleAll(cause);
                watching = false;
            }
        }
    }
}
