package vlift.runtime.models;

import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Run;

/**
 * A method that changes nothing but its receiver, in ways of the JDK's own: shared if no other configuration
 * has that.
 */
final class OwnModel extends ForeignModel {
    @Override
    public Route route(Target target, Object receiver, Object second) {
        Initialisation.demote();
        // Frameworks put a thread's loader back, whether or not they have changed it.
        boolean isIdle = target.name.equals("setContextClassLoader")
                && second == Memory.field(receiver, Thread.class, "contextClassLoader");
        boolean isOwn = isIdle || Records.covers(Records.find(receiver));
        return isOwn && Run.isSharing() && !Run.isPaused() ? Route.DIRECT : Route.KIND;
    }
}
