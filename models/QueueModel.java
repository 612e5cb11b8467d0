package vlift.runtime.models;

import java.lang.ref.ReferenceQueue;
import java.util.WeakHashMap;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Memory;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Strand;

/** ReferenceQueue.poll, which changes nothing while the queue is empty. */
final class QueueModel implements Model {
    @Override
    public Route route(Target target, Object queue, Object second) {
        return Memory.field(queue, ReferenceQueue.class, "head") == null ? Route.DIRECT : Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        // A weak map that misses a reference only keeps a dead entry, as it would if the collector had not run.
        boolean isWeakMap = Strand.frame() != null && Strand.frame().owner() == WeakHashMap.class;
        return isWeakMap ? Invoker.invoke(target, arguments) : Foreign.call(target, arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object queue, Object second, Kind kind) {
        return Kind.BORROWS;
    }
}
