package vlift.runtime.models.threads;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.threads.Monitors;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** Thread.holdsLock, which must count the monitors that lifted code has only noted. */
final class HoldingModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        return new Step() {
            @Override
            public Object apply(Object[] lock) {
                // Whether a plain frame holds it besides cannot be told.
                if (lock[0] == null || Monitors.isReallyHeldByLiftedCode(lock[0])) {
                    return Foreign.call(target, lock);
                }
                return Thread.holdsLock(lock[0]) ? Prim.ONE : Choice.flag(Monitors.holding(lock[0]));
            }
        }.each(arguments);
    }
}
