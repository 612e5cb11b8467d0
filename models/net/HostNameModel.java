package vlift.runtime.models.net;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;

/** An address without a name gets one when it is asked for it, and prints otherwise from then on. */
final class HostNameModel implements Model {
    private static boolean hasName(Object receiver) {
        InetAddress address = receiver instanceof InetSocketAddress whole ? whole.getAddress() : (InetAddress) receiver;
        return address == null || !address.toString().startsWith("/");
    }

    @Override
    public Route route(Target target, Object receiver, Object second) {
        return hasName(receiver) ? Route.DIRECT : Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return Foreign.call(target, arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object receiver, Object second, Kind kind) {
        if (!hasName(receiver)) {
            Initialisation.requireNoneEarly(target.cause());
        }
        return kind;
    }
}
