package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/**
 * One call of a lifted method. One path runs, under {@link Run#context}; the others are parked, and the one of
 * lowest rank goes next. The public members are for lifted code, which jumps to {@link #entry} whenever another
 * path's turn has come, and returns when that is negative.
 *
 * <p>What lifted code calls, here and in the classes of instructions, is a short test for unconditional operands,
 * which the JIT may inline, before a general case that it may not: with all of that inlined it takes seconds.
 */
public final class Frame {
    /** Leaves the lifted code when an instruction has emptied the running context. */
    private static final class Unwind extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unwind() {
            super(null, null, false, false);
        }
    }

    private static final Unwind UNWIND = new Unwind();

    public Object[] variables;
    public int entry;

    final Body body;
    Frame caller;
    Object receiver;

    private Path parked;
    /** A path may go straight on to a VBlock of a lower rank than this. */
    private int nextRank = Tracer.enabled ? 0 : Integer.MAX_VALUE;
    /** Exceptions that were on their way before this call began. */
    private Run.Thrown earlier = Run.thrown;
    private Run.Thrown escaping;
    private Object result;
    private Merge results;

    Frame(Body body, Object[] variables) {
        this.body = body;
        this.variables = variables;
    }

    Object start(Object self) {
        receiver = self;
        if (!body.isSynchronized) {
            return execute(Run.context, null);
        }
        Monitors.Held held = Monitors.enter(body.isStatic ? body.code.original : self);
        Object value = execute(Run.context, null);
        Monitors.exitAll(held);
        return value;
    }

    /** Goes on from a site where plain code stopped. {@code before} is what was thrown before its last call. */
    Object resume(Site site, Context entered, Run.Thrown before) {
        earlier = before;
        return execute(entered, site);
    }

    /** The running path goes on at this site, less what the call before it threw. */
    void moveTo(Site site) {
        entry = site.number;
        if ((Run.thrown != earlier || Run.isOver()) && deliver(site.number)) {
            advance();
        }
    }

    /** The plain copy has taken the running path out of the method, with this result or an exception. */
    void endPath(Object value) {
        if (deliver(Handover.NOWHERE)) {
            advance();
        } else {
            returns(value, this);
        }
    }

    boolean hasPathUpTo(int rank) {
        return parked != null && parked.rank <= rank;
    }

    @DontInline
    private Object execute(Context entered, Site resumedAt) {
        caller = Run.frame;
        Run.frame = this;
        try {
            if (Tracer.enabled) {
                Tracer.enter(this, resumedAt == null);
            }
            if (resumedAt != null) {
                moveTo(resumedAt);
            }
            while (entry >= 0) {
                try {
                    body.code.run(body.index, this);
                } catch (Unwind emptied) {
                    advance();
                }
            }
        } catch (RuntimeException | Error e) {
            throw Live.failed("lifted code", e);
        } finally {
            Run.frame = caller;
        }
        return finish(entered);
    }

    private Object finish(Context entered) {
        Context returning = entered.now();
        for (Run.Thrown each = escaping; each != null; each = each.next()) {
            returning = returning.without(each.context());
            Run.thrown = new Run.Thrown(each.context(), each.exception(), Run.thrown);
        }
        Run.context = returning;
        if (Tracer.enabled) {
            Tracer.leave(this);
        }
        return results != null ? results.result() : result;
    }

    /** The running path comes to a VBlock. True if it may go on there, with the same variables. */
    public boolean arrives(int rank) {
        return rank < nextRank && --Budget.countdown >= 0 || takesTurn(rank);
    }

    @DontInline
    boolean takesTurn(int rank) {
        Path first = parked;
        if (first != null && first.rank < rank) {
            park(rank, Run.context, variables);
            advance();
            return false;
        }
        if (first != null && first.rank == rank) {
            Run.context = first.join(Run.context, variables, body.live[body.blockOfRank[rank]], variables);
            setParked(first.next);
        }
        enter(rank);
        return true;
    }

    /** Sends a part of the running context to a VBlock. True if that is all of it, which must then go itself. */
    boolean splits(Context part, int rank) {
        if (part == Run.context || part == Context.NONE) {
            return part != Context.NONE;
        }
        if (!part.reported) {
            Events.interaction(part, body);
        }
        detour(part, rank);
        return false;
    }

    public static void returns(Object value, Frame frame) {
        if (frame.nextRank == Integer.MAX_VALUE && frame.results == null) {
            frame.result = value;
            frame.entry = -1;
        } else {
            frame.returnsInPart(value);
        }
    }

    @DontInline
    private void returnsInPart(Object value) {
        if (Tracer.enabled) {
            Tracer.returned(this);
        }
        if (parked == null && results == null) {
            result = value;
        } else if (body.result != 'V') {
            results = (results == null ? new Merge() : results).add(Run.context, value);
        }
        advance();
    }

    /** Parks these configurations, with the running path's variables, and takes them out of its context. */
    void detour(Context part, int rank) {
        if (part != Context.NONE) {
            park(rank, part, variables.clone());
            Run.context = Run.context.without(part);
        }
    }

    @DontInline
    void park(int rank, Context context, Object[] own) {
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
        nextRank = Tracer.enabled ? 0 : first == null ? Integer.MAX_VALUE : first.rank;
    }

    /** Runs the parked path of lowest rank; the running one has ended or is parked. */
    @DontInline
    private void advance() {
        while (parked != null) {
            Path path = parked;
            setParked(path.next);
            Run.context = path.context.now();
            if (Run.context != Context.NONE) {
                variables = path.variables;
                enter(path.rank);
                return;
            }
        }
        entry = -1;
    }

    private void enter(int rank) {
        entry = body.blockOfRank[rank];
        Budget.step();
        if (Tracer.enabled) {
            Tracer.block(this, parked);
        }
    }

    /** Ends an instruction: sends what it threw to the handlers, and stops the path if nothing is left of it. */
    @ForceInline
    Object check(int site, Object value) {
        if ((Run.thrown != earlier || Run.context == Context.NONE) && deliver(site)) {
            throw UNWIND;
        }
        return value;
    }

    @DontInline
    private boolean deliver(int site) {
        Run.Thrown each = Run.thrown;
        Run.thrown = earlier;
        while (each != earlier) {
            Body.Handler handler = handlerFor(site, each.exception());
            if (handler == null) {
                escaping = new Run.Thrown(each.context(), each.exception(), escaping);
                each = each.next();
            } else {
                each = parkAt(handler, site, each);
            }
        }
        return Run.context == Context.NONE;
    }

    /** Takes all that follow for the same handler too, since joining them one by one is quadratic. Gives the rest. */
    private Run.Thrown parkAt(Body.Handler handler, int site, Run.Thrown first) {
        Merge exceptions = new Merge();
        Run.Thrown each = first;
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
