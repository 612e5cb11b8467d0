package vlift.runtime.frames;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Activation;
import vlift.runtime.state.Live;
import vlift.runtime.state.Locks;
import vlift.runtime.state.Meter;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.state.Transfer;
import vlift.runtime.threads.Baton;
import vlift.runtime.threads.Monitors;
import vlift.runtime.values.Merge;

/**
 * One call of a lifted method. One path runs, under {@link Strand#context}; the others are parked, and the one of
 * lowest rank goes next. Lifted code jumps to {@link #entry} whenever another path's turn has come, and returns
 * when that is negative.
 *
 * <p>What lifted code calls, here and in the classes of instructions, is a short test for unconditional operands,
 * which the JIT may inline, before a general case that it may not: with all of that inlined it takes seconds.
 */
public abstract class Frame extends Activation {
    /** Leaves the lifted code when an instruction has emptied the running context. */
    private static final class Unwind extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unwind() {
            super(null, null, false, false);
        }
    }

    private static final Unwind UNWIND = new Unwind();
    /** The entry while the plain copy runs. */
    private static final int AWAY = -2;

    // Lifted code uses these two.
    public Object[] variables;
    public int entry;

    public final Body body;
    private Object receiver;
    private Path parked;
    /** Null until a path comes to a finally block while there are others. */
    private Twins twins;
    /** A path may go straight on to a VBlock of a lower rank than this. */
    private int nextRank = Tracer.isEnabled() ? 0 : Integer.MAX_VALUE;
    private Thrown escaping;
    private Object result;
    private Merge results;
    /** For the tracer: the configurations that have returned. */
    Context returned;

    protected Frame(Body body, Object[] variables, Thrown earlier) {
        super(earlier);
        this.body = body;
        this.variables = variables;
    }

    /** The innermost one. */
    @ForceInline
    public static Frame running() {
        return (Frame) Strand.frame();
    }

    /** Runs the lifted code from the entry until no path is left. */
    protected abstract void runCode();

    @Override
    public Class<?> owner() {
        return body.code.original;
    }

    @Override
    public String methodName() {
        return body.name;
    }

    @Override
    public boolean isPlatform() {
        return body.platform;
    }

    @Override
    public Object receiver() {
        return receiver;
    }

    Object start(Object self) {
        receiver = self;
        if (!body.isSynchronized) {
            return execute(Strand.context(), null);
        }
        Locks.Held held = Monitors.enterUnlessDropped(body.isStatic ? body.code.original : self);
        Object value = Strand.isOver() ? null : execute(Strand.context(), null);
        Strand.locks().releaseSince(held);
        return value;
    }

    /** Goes on from the site where the plain copy has just handed over, and gives the method's result. */
    public static Object takeOver(Body body, Context entered, Thrown before) {
        Frame frame = body.code.newFrame(body, new Object[body.variableCount], before);
        Strand.transfer().copyLocals(frame.variables);
        return frame.execute(entered, frame.takeRest());
    }

    /** The plain copy has run a loop for this frame, and hands back these locals. */
    public void takeBack(int[] touched) {
        for (int slot : touched) {
            variables[slot] = Strand.transfer().local(slot);
        }
        moveTo(takeRest());
    }

    /**
     * Takes all but the locals of what the plain copy has left, and gives the site where it stopped; null at its
     * start.
     */
    private Site takeRest() {
        Transfer transfer = Strand.transfer();
        Site at = transfer.site() == 0 ? null : body.site(transfer.site());
        Monitors.afterHandOver();
        if (transfer.waiting() != Context.NONE) {
            park(transfer.waitingRank(), transfer.waiting(), variables.clone());
        }
        int top = transfer.moveStack(variables, body.localCount);
        if (Strand.isOutcomePending()) {
            Object value = Strand.outcome().take();
            if (at.role == Site.AFTER_RESULT) {
                variables[top] = value;
            }
        }
        return at;
    }

    /** The running path goes on at this site, less what the call before it threw. */
    private void moveTo(Site site) {
        entry = site.number;
        if ((Strand.thrown() != earlier || Strand.isOver()) && deliver(site.number)) {
            advance();
        }
    }

    /** The plain copy is about to run the running path. */
    public void goAway() {
        entry = AWAY;
    }

    public boolean isAway() {
        return entry == AWAY;
    }

    /** The plain copy has taken the running path out of the method, with this result or an exception. */
    public void endPath(Object value) {
        if (deliver(Transfer.NOWHERE)) {
            advance();
        } else {
            finishPath(value);
        }
    }

    public boolean hasPathUpTo(int rank) {
        return hasParkedUpTo(rank) || firstTwin() != Integer.MAX_VALUE;
    }

    boolean hasParkedUpTo(int rank) {
        return parked != null && parked.rank <= rank;
    }

    public boolean hasOnePath() {
        return parked == null && twins == null;
    }

    Twins twins() {
        twins = twins != null ? twins : new Twins();
        return twins;
    }

    private int firstTwin() {
        return twins == null ? Integer.MAX_VALUE : twins.firstRank();
    }

    /** What leaves the lifted code, once the running path is among the twins. */
    RuntimeException suspendPath() {
        rankPaths();
        return UNWIND;
    }

    @DontInline
    private Object execute(Context entered, Site resumedAt) {
        Strand.enterFrame(this);
        if (!body.platform) {
            Run.noteDetour();
        }
        Meter.inRuntime();
        try {
            if (Tracer.isEnabled()) {
                Tracer.enter(this, resumedAt == null);
            }
            if (resumedAt != null) {
                moveTo(resumedAt);
                if (entry >= 0) {
                    Run.budget().step();
                }
            }
            while (entry >= 0) {
                try {
                    offerTurn();
                    runCode();
                } catch (Unwind emptied) {
                    advance();
                }
            }
        } catch (RuntimeException | Error e) {
            throw Live.failed("lifted code", e);
        } finally {
            Strand.leaveFrame(this);
        }

        return finish(entered);
    }

    private Object finish(Context entered) {
        Context returning = entered.now();
        for (Thrown each = escaping; each != null; each = each.next()) {
            returning = returning.without(each.context());
            Strand.passOn(each.context(), each.exception());
        }
        Strand.runUnder(returning);
        if (Tracer.isEnabled()) {
            Tracer.leave(this);
        }
        return results != null ? results.result() : result;
    }

    /** The running path comes to a VBlock. True if it may go on there, with the same variables. */
    public final boolean arrives(int rank) {
        return rank < nextRank && Run.budget().allowsStep() || takesTurn(rank);
    }

    @DontInline
    public boolean takesTurn(int rank) {
        offerTurn();
        Path first = parked;
        if (first != null && first.rank < rank || firstTwin() <= rank) {
            park(rank, Strand.context(), variables);
            advance();
            return false;
        }
        if (first != null && first.rank == rank) {
            Strand.runUnder(first.join(Strand.context(), variables, body.live[body.blockOfRank[rank]], variables));
            setParked(first.next);
        }
        enter(rank);
        return true;
    }

    /** Lets another thread run, if that is asked for. The running path may not outlive it. */
    @ForceInline
    public static void offerTurn() {
        if (Run.isTurnDue()) {
            Baton.offer();
            if (Strand.isOver()) {
                throw UNWIND;
            }
        }
    }

    /** Sends a part of the running context to a VBlock. True if that is all of it, which must then go itself. */
    public boolean splits(Context part, int rank) {
        if (part == Strand.context() || part == Context.NONE) {
            return part != Context.NONE;
        }
        Interactions.note(part, body, rank);
        detour(part, rank);
        return false;
    }

    /** The running path returns this value from the method. */
    public final void finishPath(Object value) {
        if (nextRank == Integer.MAX_VALUE && results == null) {
            result = value;
            entry = -1;
        } else {
            returnsInPart(value);
        }
    }

    @DontInline
    private void returnsInPart(Object value) {
        if (Tracer.isEnabled()) {
            Tracer.returned(this);
        }
        if (parked == null && results == null && firstTwin() == Integer.MAX_VALUE) {
            result = value;
        } else if (body.result != 'V') {
            results = (results == null ? new Merge() : results).add(Strand.context(), value);
        }
        advance();
    }

    /** Parks these configurations, with the running path's variables, and takes them out of its context. */
    private void detour(Context part, int rank) {
        if (part != Context.NONE) {
            park(rank, part, variables.clone());
            Strand.runUnder(Strand.context().without(part));
        }
    }

    /** At a loop's head: these configurations skip the iteration, and go to the rank where it repeats. */
    public void sendRound(Context idle, int rank) {
        detour(idle, rank);
        Tracer.detoured(this);
    }

    @DontInline
    private void park(int rank, Context context, Object[] own) {
        Path before = null;
        Path at = parked;
        while (at != null && at.rank < rank) {
            before = at;
            at = at.next;
        }
        if (at != null && at.rank == rank) {
            at.context = at.join(context, own, body.live[body.blockOfRank[rank]], at.variables);
        } else if (before == null) {
            setParked(new Path(rank, context, own, at));
        } else {
            before.next = new Path(rank, context, own, at);
        }
    }

    private void setParked(Path first) {
        parked = first;
        rankPaths();
    }

    void rankPaths() {
        nextRank = Tracer.isEnabled() ? 0 : Math.min(parked == null ? Integer.MAX_VALUE : parked.rank, firstTwin());
    }

    /** Runs the parked path of lowest rank; the running one has ended or is parked. */
    @DontInline
    private void advance() {
        while (parked != null || firstTwin() != Integer.MAX_VALUE) {
            if (parked == null || firstTwin() <= parked.rank) {
                boolean isLive = twins.resume(this);
                rankPaths();
                if (isLive) {
                    return;
                }
                continue;
            }
            Path path = parked;
            setParked(path.next);
            Strand.runUnder(path.context.now());
            if (Strand.context() != Context.NONE) {
                variables = path.variables;
                enter(path.rank);
                return;
            }
        }
        entry = -1;
    }

    private void enter(int rank) {
        entry = body.blockOfRank[rank];
        Run.budget().step();
        if (Tracer.isEnabled()) {
            Tracer.block(this, parked);
        }
    }

    /** Sends what an instruction threw to the handlers, and stops the path if nothing is left of it. */
    void recover(int site) {
        if (deliver(site)) {
            throw UNWIND;
        }
    }

    @DontInline
    private boolean deliver(int site) {
        Thrown each = Strand.thrown();
        Strand.dropThrownSince(earlier);
        while (each != earlier) {
            Body.Handler handler = handlerFor(site, each.exception());
            if (handler == null) {
                escaping = new Thrown(each.context(), each.exception(), escaping);
                each = each.next();
            } else {
                each = parkAt(handler, site, each);
            }
        }
        return Strand.context() == Context.NONE;
    }

    /** Takes all that follow for the same handler too, since joining them one by one is quadratic. Gives the rest. */
    private Thrown parkAt(Body.Handler handler, int site, Thrown first) {
        Merge exceptions = new Merge();
        Thrown each = first;
        do {
            exceptions.add(each.context(), each.exception());
            each = each.next();
        } while (each != earlier && handlerFor(site, each.exception()) == handler);
        Object[] own = variables.clone();
        own[body.localCount] = exceptions.result();
        park(handler.rank, exceptions.domain(), own);
        return each;
    }

    private Body.Handler handlerFor(int site, Throwable exception) {
        for (Body.Handler handler : body.handlers) {
            if (handler.takes(site, exception)) {
                return handler;
            }
        }
        return null;
    }
}
