package vlift.runtime.models.net;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.values.Step;

/** Looking up a host. A number, or the machine's name for itself, needs no question to the world. */
final class AddressModel implements Model {
    private static boolean isLocal(Object host) {
        if (!(host instanceof String name)) {
            return true;
        }
        boolean isNumber = true;
        for (int i = 0; i < name.length(); i++) {
            isNumber &= name.charAt(i) == '.' || name.charAt(i) >= '0' && name.charAt(i) <= '9';
        }
        return isNumber && name.split("\\.").length == 4 || name.equals("localhost") || name.equals("::1");
    }

    @Override
    public Route route(Target target, Object host, Object second) {
        Initialisation.demote();
        return isLocal(host) && !target.descriptor.contains(")[") ? Route.DIRECT : Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                if (operands.length > 0 && !isLocal(operands[0])) {
                    return Foreign.call(target, operands);
                }
                Object found = Invoker.invoke(target, operands);
                return found instanceof Object[] ? Records.born(found) : found;
            }
        }.each(arguments);
    }
}
