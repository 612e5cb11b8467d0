package vlift.runtime.models;

import vlift.runtime.barrier.Definitions;
import vlift.runtime.barrier.Unguarded;
import vlift.runtime.heap.Initialisation;

/** Methods that lead to code without guards. Sharing ends, and each further class is seen as it is defined. */
final class DefinitionModel extends ForeignModel {
    @Override
    public boolean readiesSolo(String method, Object[] operands, String cause) {
        if (!method.startsWith("defineHiddenClass")) {
            // MethodHandleProxies initialises the interface that it is given.
            if (operands != null && operands.length > 0 && operands[0] instanceof Class<?> given) {
                Initialisation.requireIfBehind(given);
            }
            return Definitions.watch();
        }
        if (operands != null && operands[1] instanceof byte[] classFile) {
            Unguarded.admit(classFile, null);
        }
        return operands != null;
    }
}
