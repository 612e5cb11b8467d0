package vlift.runtime.models.net;

import java.net.URL;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.values.Step;

/** Hashing and comparing URLs looks up their hosts, so it is harmless just for those that name none. */
final class LocalUrlModel implements Model {
    private static boolean isLocal(Object operand) {
        if (!(operand instanceof URL url)) {
            return true;
        }
        if (Type.of(Memory.field(url, URL.class, "handler").getClass()).lifted) {
            return false;
        }
        String text = url.toExternalForm();
        return (text.startsWith("file:") || text.startsWith("jar:file:") || text.startsWith("jrt:"))
                && !text.contains("://");
    }

    @Override
    public Route route(Target target, Object first, Object second) {
        return isLocal(first) && isLocal(second) ? Route.DIRECT : Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                return isLocal(operands[0]) && isLocal(operands[operands.length - 1]) ? Invoker.invoke(target, operands)
                        : Foreign.call(target, operands);
            }
        }.each(arguments);
    }
}
