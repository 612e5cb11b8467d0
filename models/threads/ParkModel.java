package vlift.runtime.models.threads;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.threads.Baton;
import vlift.runtime.threads.Fibers;
import vlift.runtime.threads.Interrupts;
import vlift.runtime.threads.Wait;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** Parking and unparking, through LockSupport or Unsafe. */
final class ParkModel implements Model {
    private static final long NANOS_PER_MILLISECOND = 1_000_000;

    @Override
    public Object call(Target target, Object[] arguments) {
        if (target.name.equals("setCurrentBlocker")) {
            return null;
        }
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                return target.name.equals("unpark") ? unpark(target, operands) : park(target, operands);
            }
        }.each(arguments);
    }

    private static Object unpark(Target target, Object[] operands) {
        Initialisation.demote();
        Run.noteEffect();
        Object thread = operands[operands.length - 1];
        if (Fibers.has(thread)) {
            Interrupts.givePermit(thread);
            return null;
        }
        return thread == null || !((Thread) thread).isAlive() ? null : Foreign.call(target, operands);
    }

    private static Object park(Target target, Object[] operands) {
        boolean hasTime = operands.length > 0 && target.types[operands.length - 1] == 'J';
        long time = hasTime ? Prim.asLong(operands[operands.length - 1]) : 0;
        boolean isAbsolute = target.isStatic ? target.name.equals("parkUntil") : operands[1] == Prim.ONE;
        if (target.name.equals("parkNanos") && time <= 0) {
            return null;
        }
        long nanos = time < 0 ? 1 : time;
        if (isAbsolute) {
            long millis = Math.max(time, 0) - System.currentTimeMillis();
            nanos = Math.max(1, Math.min(millis, Long.MAX_VALUE / NANOS_PER_MILLISECOND) * NANOS_PER_MILLISECOND);
        }
        if (!Waiting.isPossible() || !Baton.await(new Wait(Wait.For.PERMIT, null, nanos))) {
            return Foreign.call(target, operands);
        }
        Interrupts.takePermit();
        return null;
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        return target.name.startsWith("park") ? Waiting.beforeRealWait(target) : kind;
    }
}
