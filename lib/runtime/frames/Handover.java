package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;

/**
 * The passage from a method's plain copy to its lifted one, and of a conditional outcome back to a plain caller.
 * The plain copy gives up its monitors, pushes its stack from the top down, stores its locals, and calls
 * {@link #resume}, which runs the rest of the method.
 */
public final class Handover {
    /** A site number that says: this code cannot hand over, so narrow instead. */
    static final int NOWHERE = -1;

    /** Whether the last call ended conditionally; its plain caller must look before it goes on. */
    static boolean pending;
    /** The method whose plain copy last handed over and has since returned. */
    static Body last;

    private static int site;
    private static Object[] stack = new Object[8];
    private static int depth;
    private static Object[] locals = new Object[32];
    private static int localsUsed;
    private static Object result;
    private static Context calledIn;
    private static Run.Thrown thrownBefore;
    /** From a side that hands over: the rest of the method's context, and where it waits. */
    private static Context waiting = Context.NONE;
    private static int waitingRank;

    private Handover() {
    }

    /** A guard's way to say yes. */
    static boolean at(int where) {
        site = where;
        return true;
    }

    static boolean isPossible(int where) {
        return where != NOWHERE && Run.canHandOver();
    }

    static void parks(Context context, int rank) {
        waiting = context;
        waitingRank = rank;
    }

    /** Leaves an exception pending for all of the running context. */
    static void throwsAt(int where, Throwable exception) {
        site = where;
        pending = true;
        calledIn = Run.context;
        thrownBefore = Run.thrown;
        Run.raise(exception);
    }

    @DontInline
    public static void push(Object value) {
        if (depth == stack.length) {
            stack = java.util.Arrays.copyOf(stack, depth * 2);
        }
        stack[depth++] = value;
    }

    @DontInline
    public static void store(Object value, int slot) {
        if (slot >= locals.length) {
            locals = java.util.Arrays.copyOf(locals, slot * 2);
        }
        locals[slot] = value;
        localsUsed = Math.max(localsUsed, slot + 1);
    }

    public static void holds(Object lock) {
        Monitors.enter(lock);
    }

    @DontInline
    public static Object resume(Class<?> owner, int method) throws Throwable {
        Body body = Companion.of(owner).body(method);
        Site at = body.site(site);
        Context entered = waiting.or(pending ? calledIn : Run.context);
        Run.Thrown before = pending ? thrownBefore : Run.thrown;
        Object[] variables = new Object[body.variableCount];
        for (int i = 0; i < localsUsed; i++) {
            variables[i] = locals[i];
        }
        Frame frame = new Frame(body, variables);
        takeRest(frame, at);
        Object value = frame.resume(at, entered, before);
        last = body;
        return conclude(value, body.result, entered, before);
    }

    /** For a plain copy that may be running a loop for a waiting frame; see {@link Reentry}. */
    public static Object resume(Class<?> owner, int method, int loop) throws Throwable {
        return loop == 0 ? resume(owner, method) : handBack(Run.frame, loop);
    }

    @DontInline
    private static Object handBack(Frame frame, int loop) {
        Site at = frame.body.site(site);
        for (int slot : Reentry.touchedBy(frame.body.site(loop))) {
            frame.variables[slot] = slot < localsUsed ? locals[slot] : null;
        }
        takeRest(frame, at);
        frame.moveTo(at);
        return Prim.initial(frame.body.result);
    }

    /** Gives the frame, which has the locals, all else that the plain copy left here. */
    private static void takeRest(Frame frame, Site at) {
        Object[] variables = frame.variables;
        Body body = frame.body;
        if (waiting != Context.NONE) {
            frame.park(waitingRank, waiting, variables.clone());
            waiting = Context.NONE;
        }
        for (int i = 0; i < depth; i++) {
            variables[body.localCount + depth - 1 - i] = stack[i];
            stack[i] = null;
        }
        if (pending && at.role == Site.AFTER_RESULT) {
            variables[body.localCount + depth - 1] = result;
        }
        while (localsUsed > 0) {
            locals[--localsUsed] = null;
        }
        depth = 0;
        result = null;
        pending = false;
    }

    /** Ends a call as plain code expects, if it can; else leaves the outcome pending, and gives a stand-in. */
    @DontInline
    static Object conclude(Object outcome, char type, Context entered, Run.Thrown before) throws Throwable {
        Object value = Run.isOver() ? Prim.initial(type) : Choice.lazilyHere(outcome);
        if (Run.thrown == before && !Run.isOver() && !(value instanceof Choice)) {
            return value;
        }
        pending = true;
        result = value;
        calledIn = entered;
        thrownBefore = before;
        if (Run.isOver() && hasOneException() || !Run.canSplit()) {
            narrow();
        }
        while (value instanceof Choice choice) {
            value = choice instanceof Text ? null : choice.values[0];
        }
        return value;
    }

    private static boolean hasOneException() {
        for (Run.Thrown each = Run.thrown; each != thrownBefore; each = each.next()) {
            if (each.exception() != Run.thrown.exception()) {
                return false;
            }
        }
        return Run.thrown != thrownBefore;
    }

    /** For a caller that cannot hand over: keeps the configurations that the stand-in is right for, or throws. */
    static void narrow() throws Throwable {
        pending = false;
        Context kept = Run.context;
        Throwable exception = null;
        Object value = result;
        while (value instanceof Choice choice) {
            if (choice instanceof Text) {
                throw Live.stop("a conditional text reaches code that cannot be lifted");
            }
            kept = kept.and(choice.conditions[0]);
            value = choice.values[0];
        }
        boolean returns = kept != Context.NONE;
        for (Run.Thrown each = Run.thrown; each != thrownBefore; each = each.next()) {
            if (!returns && !each.context().isEmpty() && (exception == null || exception == each.exception())) {
                exception = each.exception();
                kept = kept.or(each.context());
            }
        }
        Run.thrown = thrownBefore;
        if (kept == Context.NONE) {
            throw Live.stop("an exit under code that cannot be lifted");
        }
        Run.context = kept;
        Live.keep(calledIn.not().or(kept), "a conditional outcome reaches code that cannot be lifted");
        Run.context = calledIn.now();
        if (exception != null) {
            throw exception;
        }
    }

    /** For lifted callers of plain code: the call's true result. */
    static Object collect(Object returned) {
        if (!pending) {
            return returned;
        }
        pending = false;
        Object value = result;
        result = null;
        return value;
    }
}
