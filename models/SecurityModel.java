package vlift.runtime.models;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Settings;

/** System.setSecurityManager. The guards of a solo run ask a manager nothing, but it would see lifted frames. */
final class SecurityModel implements Model {
    @Override
    public Route route(Target target, Object first, Object second) {
        return Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return Foreign.call(target, arguments);
    }

    @Override
    public boolean readiesSolo(String method, Object[] operands, String cause) {
        if (operands == null || Strand.frame() != null) {
            return false;
        }
        // Later, these would need its permission.
        Settings.makeReal(cause);
        Initialisation.requireAll();
        return true;
    }
}
