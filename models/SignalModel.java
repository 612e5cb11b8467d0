package vlift.runtime.models;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Locks;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Relations;

/** Object.notify and notifyAll. While a run splits it has one thread, so nobody waits on the program's objects. */
final class SignalModel implements Model {
    @Override
    public Route route(Target target, Object lock, Object second) {
        return Run.canSplit() ? Route.MODEL : Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return Run.canSplit() && isHeld(arguments[0]) ? null : Foreign.call(target, arguments);
    }

    private static boolean isHeld(Object lock) {
        Context unheld = Strand.context();
        boolean isNoted = false;
        for (Locks.Held held = Strand.locks().newest(); held != null; held = held.next()) {
            Context same = Relations.equal(held.lock(), lock).and(held.context());
            unheld = unheld.without(same);
            isNoted |= held.isReal();
        }
        // A monitor that is real and not on that list is a plain frame's, which holds it for all.
        return unheld.isEmpty() || !isNoted && Thread.holdsLock(lock);
    }
}
