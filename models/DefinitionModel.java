package vlift.runtime.models;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.barrier.Unguarded;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;

/** Methods that lead to classes without guards. Sharing ends, and each such class is then seen as it is defined. */
final class DefinitionModel implements Model {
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
        if (!method.startsWith("defineHiddenClass")) {
            return Unguarded.watch();
        }
        if (operands != null && operands[1] instanceof byte[] classFile) {
            Unguarded.admit(classFile, null);
        }
        return operands != null;
    }
}
