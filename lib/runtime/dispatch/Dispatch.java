package vlift.runtime.dispatch;

import java.lang.reflect.Modifier;
import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Snapshot;
import vlift.runtime.frames.Body;
import vlift.runtime.frames.ClassUse;
import vlift.runtime.frames.Outcomes;
import vlift.runtime.frames.Site;
import vlift.runtime.heap.Casts;
import vlift.runtime.heap.Globals;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Roles;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Operands;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;
import vlift.runtime.values.Text;

/** Selects the targets of a call, and sends each to the program's copies or to the barrier. */
public final class Dispatch {
    private Dispatch() {
    }

    /** A virtual call, for models. */
    public static Object invoke(Object receiver, String name, String descriptor, Object... arguments) {
        Object self = Choice.here(receiver);
        if (self instanceof Choice choice) {
            Fork fork = new Fork(choice);
            while (fork.next()) {
                fork.yields(invoke(fork.value(), name, descriptor, arguments));
            }
            return fork.join();
        }
        if (self == null) {
            return Strand.raise(new NullPointerException());
        }
        return call(Linker.exact(self.getClass(), name, descriptor), Operands.prepend(self, arguments));
    }

    /** A static call, for models. */
    public static Object invokeStatic(Class<?> owner, String name, String descriptor, Object... arguments) {
        return call(Linker.exact(owner, name, descriptor), arguments);
    }

    /** System.arraycopy, under the running context and with the elements' shadows. */
    public static Object copyElements(Object source, int from, Object target, int to, int length) {
        return invokeStatic(System.class, "arraycopy", "(Ljava/lang/Object;ILjava/lang/Object;II)V", source,
                Prim.of(from), target, Prim.of(to), Prim.of(length));
    }

    /** The site, which may be null, remembers the target. */
    @DontInline
    public static Object dispatch(String callee, Object[] arguments, Site site) {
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
            return Strand.raise(new NullPointerException());
        }
        if (receiver instanceof Choice choice && !(receiver instanceof Text)) {
            return dispatchEach(callee, choice, arguments);
        }
        Target target = link(callee, way == Linker.VIRTUAL ? Casts.classOf(receiver) : null);
        if (target == null) {
            return null;
        }
        if (site != null && site.role != Site.EARLY && !(receiver instanceof Text)) {
            site.remember(receiver.getClass(), target);
        }
        arguments[0] = receiver;
        if (receiver instanceof Text) {
            return Roles.text().call(target, arguments);
        }
        return site != null && site.role == Site.EARLY ? callLifted(target, arguments) : call(target, arguments);
    }

    private static Target link(String callee, Class<?> receiver) {
        try {
            return Linker.target(callee, receiver);
        } catch (NoClassDefFoundError e) {
            Strand.raise(e);
            return null;
        }
    }

    /** Receivers that select the same method of the program share one call of it. */
    @DontInline
    private static Object dispatchEach(String callee, Choice receivers, Object[] arguments) {
        Merge groups = new Merge();
        boolean confined = !Snapshot.awaitsVariants();
        for (int i = 0; i < receivers.values.length; i++) {
            Object each = receivers.values[i];
            Target target = each == null || each instanceof Text ? null : Linker.forGuard(callee, each);
            confined &= target != null && target.rule.kind == Kind.CONFINED && target.rule.model() == null
                    && Barrier.kindOf(target, each) == Kind.CONFINED;
            groups.add(receivers.conditions[i], target != null && target.isProgram ? target : each);
        }
        Object grouped = groups.result();
        if (grouped instanceof Target only) {
            arguments[0] = receivers;
            return call(only, arguments);
        }
        Fork fork = new Fork((Choice) grouped);
        if (confined) {
            Snapshot.beginVariants();
        }
        while (fork.next()) {
            Object[] own = arguments.clone();
            own[0] = fork.value() instanceof Target ? Choice.lazilyHere(receivers) : fork.value();
            fork.yields(fork.value() instanceof Target target ? call(target, own) : dispatch(callee, own, null));
        }
        Object result = fork.join();
        if (confined) {
            Snapshot.endVariants();
        }
        return result;
    }

    /** The target is a constructor of the program, as {@link Target#asNew} gives it. */
    @DontInline
    private static Object constructLifted(Target target, Object[] arguments) {
        Object made = Records.born(Memory.allocate(target.owner));
        callLifted(target.onExisting(), Operands.prepend(made, arguments));
        return made;
    }

    /** With a constant target, the JIT keeps only one of the cases. */
    public static Object call(Target target, Object[] arguments) {
        Target.Way way = target.way;
        if (way == Target.Way.BARRIER) {
            return isReady(target) ? Barrier.call(target, arguments) : null;
        }
        if (way == Target.Way.STATIC && !isReady(target)) {
            return null;
        }
        if (way == Target.Way.SUPER || Operands.hasConditional(arguments) || !prefersPlain(target)) {
            return way == Target.Way.NEW ? constructLifted(target, arguments) : callLifted(target, arguments);
        }
        Object result = callPlain(target, arguments);
        Object outcome = Outcomes.collect(result);
        // A pending outcome of a constructor has no result: the object is the same wherever it returns.
        return way == Target.Way.NEW ? result : outcome;
    }

    private static boolean isReady(Target target) {
        if (target.isStatic && !target.ownerType.isReady()) {
            ClassUse.initialise(target.owner);
            return !Strand.isOver();
        }
        return true;
    }

    private static boolean prefersPlain(Target target) {
        if (!Run.canSplit()) {
            return true;
        }
        // Only lifted code can give up waiting for a monitor, should its configurations be dropped.
        boolean mayStrand = Run.isThreaded() && Modifier.isSynchronized(target.modifiers) && Strand.isPartial();
        return !mayStrand && !Run.isTraced() && !Globals.differ() && target.deservesPlainCall();
    }

    private static Object callPlain(Target target, Object[] arguments) {
        Strand.transfer().forgetResumed();
        Object result = Invoker.invoke(target, arguments);
        target.notePlainCall(Strand.transfer().wasResumed(target.owner, target.name));
        return result;
    }

    @DontInline
    private static Object callLifted(Target target, Object[] arguments) {
        if (!target.isProgram) {
            return Barrier.call(target, arguments);
        }
        Body body = Body.of(target);
        return body != null ? body.call(arguments) : callEach(target, arguments);
    }

    /** For a method without a lifted copy. */
    @DontInline
    private static Object callEach(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                if (target.isSuperCall && !Records.covers(Records.find(operands[0]))) {
                    // A plain constructor stores its final fields unguarded.
                    Live.keep(Strand.context(), "a constructor that cannot be lifted");
                }
                return Outcomes.collect(Invoker.invoke(target, operands));
            }
        }.each(Arrays.copyOf(arguments, arguments.length));
    }
}
