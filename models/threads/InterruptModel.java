package vlift.runtime.models.threads;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Pause;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.threads.Interrupts;
import vlift.runtime.values.Choice;

/** The interrupt flag: Thread's methods for it, and the JDK's others that clear it if it is set. */
final class InterruptModel implements Model {
    /** Whether no configuration has the running thread's flag set. */
    static boolean isClear() {
        Thread thread = Thread.currentThread();
        return Interrupts.covers(thread) ? Interrupts.isClear(thread) : !thread.isInterrupted();
    }

    @Override
    public Route route(Target target, Object first, Object second) {
        // The flag may be set by the time that other configurations would run an initialiser.
        Initialisation.demote();
        if (target.owner == Thread.class && !target.isStatic) {
            return target.name.equals("isInterrupted") && Interrupts.isReal(first) ? Route.DIRECT : Route.MODEL;
        }
        return !isClear() ? Route.MODEL : target.rule.kind.canShare ? Route.KIND : Route.DIRECT;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        if (target.owner != Thread.class) {
            return isClear() ? Barrier.callAs(target.rule.kind, target, arguments)
                             : Barrier.callLifted(target, arguments);
        }
        Object thread = target.isStatic ? Thread.currentThread() : arguments[0];
        if (!Interrupts.covers(thread)) {
            return Foreign.call(target, arguments);
        }
        if (target.name.equals("isInterrupted")) {
            return Choice.flag(Interrupts.where(thread));
        }
        Run.noteEffect();
        if (target.isStatic) {
            return Choice.flag(Interrupts.take(Strand.context()));
        }
        Interrupts.set(thread);
        if (thread != Thread.currentThread()) {
            Blockers.act((Thread) thread);
        }
        return null;
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        if (first instanceof Thread && target.owner == Thread.class && first != Thread.currentThread()
                && Interrupts.covers(first)) {
            Pause.begin(target.cause());
        }
        return kind.canShare && (!isClear() || !Interrupts.isReal(first)) ? Kind.BORROWS : kind;
    }
}
