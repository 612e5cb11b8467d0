package vlift.runtime.models.threads;

import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Threads;
import vlift.runtime.values.Prim;

/**
 * A thread that lifted code of the JDK makes for its housekeeping. An ordinary one does as well, and can be scheduled.
 */
final class SystemThreadModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        Target constructor = Linker.exact(
                Thread.class, "<init>", "(Ljava/lang/ThreadGroup;Ljava/lang/Runnable;Ljava/lang/String;JZ)V");
        return Dispatch.call(
                constructor.asNew(), new Object[] {Threads.ROOT, arguments[1], arguments[0], Prim.ZERO, Prim.ZERO});
    }
}
