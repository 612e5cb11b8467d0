package vlift.runtime.models;

import vlift.runtime.heap.Initialisation;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Settings;

/** System.setSecurityManager. The guards of a solo run ask a manager nothing, but it would see lifted frames. */
final class SecurityModel extends ForeignModel {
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
