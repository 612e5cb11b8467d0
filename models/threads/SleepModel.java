package vlift.runtime.models.threads;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.threads.Baton;
import vlift.runtime.threads.Fibers;
import vlift.runtime.threads.Monitors;
import vlift.runtime.threads.Wait;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** Thread.sleep, join, yield and onSpinWait: the other threads run meanwhile. */
final class SleepModel implements Model {
    @Override
    public Route route(Target target, Object first, Object second) {
        Initialisation.demote();
        boolean isAlone = !Run.isThreaded() && !Run.isPaused() && InterruptModel.isClear();
        return isAlone || Run.isPaused() && target.types.length == 0 ? Route.DIRECT : Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        if (arguments.length == 0) {
            if (Run.isThreaded() && Baton.canPass()) {
                Baton.yieldTurn(true);
            }
            return null;
        }
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                return target.isStatic ? sleep(target, operands) : join(target, operands);
            }
        }.each(arguments);
    }

    private static Object sleep(Target target, Object[] operands) {
        long nanos = Waiting.nanosIn(operands, 0);
        if (nanos < 0 || !Waiting.isPossible() || !Baton.await(new Wait(Wait.For.TIME, null, Math.max(nanos, 1)))) {
            return callReally(target, operands);
        }
        Waiting.throwIfInterrupted(Strand.context(), "sleep interrupted");
        return null;
    }

    private static Object join(Target target, Object[] operands) {
        Object thread = operands[0];
        long nanos = Waiting.nanosIn(operands, 1);
        if (!Fibers.has(thread)) {
            return Invoker.invoke(target, operands);
        }
        // The real method waits on the thread's monitor; and the main thread outlasts its code.
        boolean isOdd = thread == Strand.MAIN || Thread.holdsLock(thread) || Monitors.holding(thread) != Context.NONE;
        if (nanos < 0 || isOdd || !Waiting.isPossible() || !Baton.await(new Wait(Wait.For.END, thread, nanos))) {
            return callReally(target, operands);
        }
        if (Fibers.has(thread)) {
            Waiting.throwIfInterrupted(Strand.context(), null);
        }
        return Prim.of(!Fibers.has(thread));
    }

    private static Object callReally(Target target, Object[] operands) {
        return Strand.isOver() ? null : Foreign.call(target, operands);
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        if (target.types.length == 0 || !Run.isThreaded() && !Run.isPaused() && InterruptModel.isClear()) {
            return Kind.ALWAYS;
        }
        return Waiting.beforeRealWait(target);
    }
}
