package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;

/**
 * One call of a lifted method. One path runs, under {@link Run#context}; the others are parked, and the one of
 * lowest rank goes next. The public members are for lifted code, which jumps to {@link #entry} after each
 * transfer, and returns when that is negative.
 *
 * <p>What lifted code calls, here and in the classes of instructions, is kept from being inlined: it is the same
 * at every site, and a lifted method with all of it inlined takes the JIT seconds.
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
        entry = site.number;
        earlier = before;
        return execute(entered, site);
    }

    private Object execute(Context entered, Site resumedAt) {
        caller = Run.frame;
        Run.frame = this;
        try {
            if (Tracer.enabled) {
                Tracer.enter(this, resumedAt == null);
            }
            if (resumedAt != null && deliver(resumedAt.number)) {
                advance();
            }
            while (entry >= 0) {
                try {
                    body.code.run(body.index, this);
                } catch (Unwind emptied) {
                    advance();
                }
            }
        } catch (RuntimeException | Error e) {
            if (e instanceof VirtualMachineError) {
                Live.overflowed(e);
            }
            throw Live.stop("lifted code failed with " + e + " at " + e.getStackTrace()[0]);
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

    @DontInline
    public void jump(int rank) {
        if (parked == null || parked.rank > rank) {
            enter(rank);
        } else {
            park(rank, Run.context, variables);
            advance();
        }
    }

    /** Splits the running path by where a test holds. */
    @DontInline
    public static void branch(Context holds, Frame frame, int then, int otherwise) {
        if (holds == Run.context) {
            frame.jump(then);
        } else if (holds == Context.NONE) {
            frame.jump(otherwise);
        } else {
            frame.split(holds, then);
            frame.jump(otherwise);
        }
    }

    private void split(Context part, int rank) {
        if (!part.reported) {
            Events.interaction(part, body);
        }
        detour(part, rank);
    }

    /** A switch. Its site lists the default's rank, then keys in ascending order, then their ranks. */
    @DontInline
    public static void select(Object key, Frame frame, int number) {
        Site site = frame.body.sites[number];
        if (site.link == null) {
            Words words = new Words(site.operand);
            site.link = new int[][] {{words.number()}, words.numbers(), words.numbers()};
        }
        int[][] table = (int[][]) site.link;
        Object value = Choice.here(key);
        if (value instanceof Choice choice) {
            for (int i = 1; i < choice.values.length; i++) {
                frame.split(choice.conditions[i], rankOf(choice.values[i], table));
            }
            value = choice.values[0];
        }
        frame.jump(rankOf(value, table));
    }

    private static int rankOf(Object key, int[][] table) {
        int at = java.util.Arrays.binarySearch(table[1], Prim.asInt(key));
        return at < 0 ? table[0][0] : table[2][at];
    }

    @DontInline
    public static void returns(Object value, Frame frame) {
        if (Tracer.enabled) {
            Tracer.returned(frame);
        }
        if (frame.parked == null && frame.results == null) {
            frame.result = value;
            frame.entry = -1;
            return;
        }
        if (frame.body.result != 'V') {
            frame.results = (frame.results == null ? new Merge() : frame.results).add(Run.context, value);
        }
        frame.advance();
    }

    /** Parks these configurations, with the running path's variables, and takes them out of its context. */
    void detour(Context part, int rank) {
        if (part != Context.NONE) {
            park(rank, part, variables.clone());
            Run.context = Run.context.without(part);
        }
    }

    private void park(int rank, Context context, Object[] own) {
        Path before = null;
        Path at = parked;
        while (at != null && at.rank < rank) {
            before = at;
            at = at.next;
        }
        if (at != null && at.rank == rank) {
            at.join(context, own, body.live[body.blockOfRank[rank]]);
        } else if (before == null) {
            parked = new Path(rank, context, own, at);
        } else {
            before.next = new Path(rank, context, own, at);
        }
    }

    /** Runs the parked path of lowest rank; the running one has ended or is parked. */
    private void advance() {
        while (parked != null) {
            Path path = parked;
            parked = path.next;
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
        for (; each != earlier; each = each.next()) {
            Body.Handler handler = handlerFor(site, each.exception());
            if (handler == null) {
                escaping = new Run.Thrown(each.context(), each.exception(), escaping);
            } else {
                Object[] own = variables.clone();
                own[body.localCount] = each.exception();
                park(handler.rank, each.context(), own);
            }
        }
        return Run.context == Context.NONE;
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
