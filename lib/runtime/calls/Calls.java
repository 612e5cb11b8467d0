package vlift.runtime;

import java.util.Arrays;

import jdk.internal.vm.annotation.DontInline;

/** The calls of lifted code: selects the targets, and sends each to the program's copies or to the barrier. */
public final class Calls {
    /** Past this score of hand-overs, a method's plain copy is skipped, but for one try in so many calls. */
    private static final int USUALLY_HANDS_OVER = 4;
    private static final int RETRY_EVERY = 256;

    private Calls() {
    }

    public static Object[] pack() {
        return new Object[0];
    }

    public static Object[] pack(Object a) {
        return new Object[] {a};
    }

    public static Object[] pack(Object a, Object b) {
        return new Object[] {a, b};
    }

    public static Object[] pack(Object a, Object b, Object c) {
        return new Object[] {a, b, c};
    }

    public static Object[] pack(Object a, Object b, Object c, Object d) {
        return new Object[] {a, b, c, d};
    }

    /** Packs a value in front of those that lay above it on the stack. */
    public static Object[] prepend(Object first, Object[] rest) {
        Object[] all = new Object[rest.length + 1];
        all[0] = first;
        System.arraycopy(rest, 0, all, 1, rest.length);
        return all;
    }

    public static Object invoke(Object[] arguments, Sites sites, int index) {
        Site site = sites.all[index];
        Target target = site.firstTarget;
        if (target != null && (site.firstReceiver == void.class
                || arguments[0] != null && arguments[0].getClass() == site.firstReceiver)) {
            return site.check(call(target, arguments));
        }
        return invokeAt(arguments, site);
    }

    @DontInline
    private static Object invokeAt(Object[] arguments, Site site) {
        Object first = arguments.length == 0 ? null : arguments[0];
        char way = site.operand.charAt(0);
        if (way != Linker.STATIC && way != Linker.NEW && !Nulls.admit(first, site)) {
            return site.check(null);
        }
        if (site.role >= Site.LOOP_TEST && Cursor.any && Run.canSplit()) {
            Run.frame.detour(Cursor.idle(first), site.role - Site.LOOP_TEST);
            Tracer.detoured(Run.frame);
        }
        Target target = first == null ? null : site.targetFor(first.getClass());
        return site.check(target != null ? call(target, arguments) : dispatch(site.operand, arguments, site));
    }

    /** A virtual call, for models. */
    static Object invoke(Object receiver, String name, String descriptor, Object... arguments) {
        Object self = Choice.here(receiver);
        if (self instanceof Choice choice) {
            Fork fork = new Fork(choice);
            while (fork.next()) {
                fork.yields(invoke(fork.value, name, descriptor, arguments));
            }
            return fork.join();
        }
        if (self == null) {
            return Run.raise(new NullPointerException());
        }
        return call(Linker.exact(self.getClass(), name, descriptor), prepend(self, arguments));
    }

    /** A static call, for models. */
    static Object invokeStatic(Class<?> owner, String name, String descriptor, Object... arguments) {
        return call(Linker.exact(owner, name, descriptor), arguments);
    }

    /** The site, which may be null, remembers the target. */
    @DontInline
    static Object dispatch(String callee, Object[] arguments, Site site) {
        char way = callee.charAt(0);
        if (way == Linker.STATIC || way == Linker.NEW) {
            Target target = link(callee, null);
            boolean early = site != null && site.role == Site.EARLY && target != null && target.isProgram;
            if (target != null && site != null && !early) {
                site.remember(void.class, target);
            }
            return target == null ? null : early ? constructLifted(target, arguments) : call(target, arguments);
        }
        Object receiver = Choice.lazilyHere(arguments[0]);
        if (receiver == null) {
            return Run.raise(new NullPointerException());
        }
        if (receiver instanceof Choice choice && !(receiver instanceof Text)) {
            return dispatchEach(callee, choice, arguments);
        }
        Target target = link(callee, way == Linker.VIRTUAL ? ObjectOps.classOf(receiver) : null);
        if (target == null) {
            return null;
        }
        if (site != null && site.role != Site.EARLY && !(receiver instanceof Text)) {
            site.remember(receiver.getClass(), target);
        }
        arguments[0] = receiver;
        if (receiver instanceof Text) {
            return TextModel.call(target, arguments);
        }
        return site != null && site.role == Site.EARLY ? callLifted(target, arguments) : call(target, arguments);
    }

    private static Target link(String callee, Class<?> receiver) {
        try {
            return Linker.target(callee, receiver);
        } catch (NoClassDefFoundError e) {
            Run.raise(e);
            return null;
        }
    }

    /** Receivers that select the same method of the program share one call of it. */
    @DontInline
    private static Object dispatchEach(String callee, Choice receivers, Object[] arguments) {
        Merge groups = new Merge();
        boolean confined = !Snapshot.moreVariants;
        for (int i = 0; i < receivers.values.length; i++) {
            Object each = receivers.values[i];
            Target target = each == null || each instanceof Text ? null : Linker.forGuard(callee, each);
            confined &= target != null && target.rule.kind == Rule.Kind.CONFINED && target.rule.model() == null
                    && Barrier.kindOf(target, each) == Rule.Kind.CONFINED;
            groups.add(receivers.conditions[i], target != null && target.isProgram ? target : each);
        }
        Object grouped = groups.result();
        if (grouped instanceof Target only) {
            arguments[0] = receivers;
            return call(only, arguments);
        }
        Fork fork = new Fork((Choice) grouped);
        Snapshot.moreVariants |= confined;
        while (fork.next()) {
            Object[] own = arguments.clone();
            own[0] = fork.value instanceof Target ? Choice.lazilyHere(receivers) : fork.value;
            fork.yields(fork.value instanceof Target target ? call(target, own) : dispatch(callee, own, null));
        }
        Object result = fork.join();
        if (confined) {
            Snapshot.moreVariants = false;
            Snapshot.flush();
        }
        return result;
    }

    /** The target is a constructor of the program, as {@link Target#asNew} gives it. */
    @DontInline
    static Object constructLifted(Target target, Object[] arguments) {
        Object made = Records.born(Memory.allocate(target.owner));
        callLifted(target.onExisting, prepend(made, arguments));
        return made;
    }

    /** With a constant target, the JIT keeps only one of the cases. */
    static Object call(Target target, Object[] arguments) {
        Target.Way way = target.way;
        if (way == Target.Way.BARRIER) {
            return isReady(target) ? Barrier.call(target, arguments) : null;
        }
        if (way == Target.Way.STATIC && !isReady(target)) {
            return null;
        }
        if (way == Target.Way.SUPER || hasConditional(arguments) || !prefersPlain(target)) {
            return way == Target.Way.NEW ? constructLifted(target, arguments) : callLifted(target, arguments);
        }
        Object result = callPlain(target, arguments);
        Object outcome = Handover.collect(result);
        // A pending outcome of a constructor has no result: the object is the same wherever it returns.
        return way == Target.Way.NEW ? result : outcome;
    }

    private static boolean isReady(Target target) {
        if (target.isStatic && !target.ownerType.ready) {
            Initialisers.use(target.owner);
            return !Run.isOver();
        }
        return true;
    }

    /** Also cuts the arguments to the running context. */
    static boolean hasConditional(Object[] arguments) {
        for (Object argument : arguments) {
            if (argument instanceof Choice) {
                return staysConditional(arguments);
            }
        }
        return false;
    }

    @DontInline
    private static boolean staysConditional(Object[] arguments) {
        boolean any = false;
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof Choice) {
                arguments[i] = Choice.lazilyHere(arguments[i]);
                any |= arguments[i] instanceof Choice;
            }
        }
        return any;
    }

    private static boolean prefersPlain(Target target) {
        if (!Run.canSplit()) {
            return true;
        }
        return !Tracer.wantsLifted() && (target.handovers < USUALLY_HANDS_OVER || ++target.skipped % RETRY_EVERY == 0);
    }

    private static Object callPlain(Target target, Object[] arguments) {
        Handover.last = null;
        Object result = Invoker.invoke(target, arguments);
        Body last = Handover.last;
        if (last != null && last.code.original == target.owner && last.name == target.name) {
            target.handovers = Math.min(target.handovers + 1, USUALLY_HANDS_OVER);
        } else if (target.handovers > 0) {
            target.handovers--;
        }
        return result;
    }

    @DontInline
    private static Object callLifted(Target target, Object[] arguments) {
        if (!target.isProgram) {
            return Barrier.call(target, arguments);
        }
        Body body = target.body();
        return body != null ? body.call(arguments) : callEach(target, arguments);
    }

    /** For a method without a lifted copy. */
    @DontInline
    private static Object callEach(Target target, Object[] arguments) {
        return new Step() {
            @Override
            Object apply(Object[] operands) {
                if (target.isSuperCall && !Records.covers(Records.find(operands[0]))) {
                    // A plain constructor stores its final fields unguarded.
                    Live.keep(Run.context, "a constructor that cannot be lifted");
                }
                return Handover.collect(Invoker.invoke(target, operands));
            }
        }.each(Arrays.copyOf(arguments, arguments.length));
    }
}
