package vlift.runtime.models;

import java.lang.reflect.Field;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Statics;
import vlift.runtime.values.Settings;

/** Methods that give a way to one field past its guards, by its name or its Field. A static one stays real. */
final class StaticAccessModel extends ForeignModel {
    @Override
    public boolean readiesSolo(String method, Object[] operands, String cause) {
        if (operands == null) {
            return false;
        }
        Initialisation.requireAll();
        for (Object operand : operands) {
            if (Settings.areBehind(operand)) {
                Settings.makeReal(cause);
            }
            if (operand instanceof String || operand instanceof Field) {
                Statics.expose(operand instanceof Field field ? field.getName() : (String) operand, cause);
            }
        }
        return true;
    }
}
