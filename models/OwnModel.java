package vlift.runtime.models;

import vlift.runtime.heap.Initialisation;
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
        return Run.canSplit() && Records.covers(Records.find(receiver)) ? Route.DIRECT : Route.KIND;
    }
}
