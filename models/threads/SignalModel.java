package vlift.runtime.models.threads;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.threads.Fibers;
import vlift.runtime.threads.Interrupts;
import vlift.runtime.threads.Monitors;
import vlift.runtime.threads.Signals;
import vlift.runtime.threads.Wait;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Step;

/** Object.wait, notify and notifyAll. */
final class SignalModel implements Model {
    private static final String CAUSE = "a wait on a monitor that other configurations hold meanwhile";

    @Override
    public Object call(Target target, Object[] arguments) {
        Object lock = arguments[0];
        boolean isHeld = Strand.context().without(Monitors.holding(lock)).isEmpty() || Monitors.isHeldByPlainCode(lock);
        if (!isHeld) {
            return Foreign.call(target, arguments);
        }
        if (target.name.equals("wait")) {
            return new Step() {
                @Override
                public Object apply(Object[] operands) {
                    return await(target, operands);
                }
            }.each(arguments);
        }
        if (Run.isThreaded()) {
            Initialisation.demote();
            Run.noteEffect();
            Signals.send(lock, target.name.equals("notifyAll"));
        }
        return null;
    }

    private static Object await(Target target, Object[] operands) {
        Object lock = operands[0];
        long nanos = Waiting.nanosIn(operands, 1);
        if (nanos < 0 || !Run.isThreaded() || !Waiting.isPossible()) {
            return Foreign.call(target, operands);
        }
        if (Narrowing.decide(Interrupts.where(Thread.currentThread()), Strand.context(), CAUSE)) {
            Waiting.throwIfInterrupted(Strand.context(), null);
            return null;
        }
        // A path that is parked may be inside the monitor too, and must not see it given up.
        Live.keep(Strand.context().or(Fibers.contextOf(Thread.currentThread()).not()), CAUSE);
        Wait wait = new Wait(Wait.For.SIGNAL, lock, nanos);
        if (Signals.await(wait)) {
            Waiting.throwIfInterrupted(Strand.context().without(wait.signalled()), null);
        } else if (wait.signalled().isEmpty() && Thread.interrupted()) {
            Strand.raise(new InterruptedException());
        }
        return null;
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        return Waiting.beforeRealWait(target);
    }
}
