package vlift.runtime.models.net;

import java.io.FileDescriptor;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.util.Set;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** The JDK's ways to the kernel for a socket, but for those that move data. */
final class SocketModel implements Model {
    /** They change nothing in what arrives. */
    private static final Set<Object> HARMLESS = Set.of(StandardSocketOptions.TCP_NODELAY,
            StandardSocketOptions.SO_KEEPALIVE, StandardSocketOptions.SO_REUSEADDR, StandardSocketOptions.IP_TOS,
            StandardSocketOptions.SO_RCVBUF, StandardSocketOptions.SO_SNDBUF);
    private static final int SHUT_INPUT = 0;
    private static final int SHUT_OUTPUT = 1;

    @Override
    public Object call(Target target, Object[] arguments) {
        Sockets.beginCall();
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                if (target.name.endsWith("ocket")) {
                    return open(target, operands);
                }
                Endpoint endpoint = Endpoint.of(first(FileDescriptor.class, operands));
                return endpoint == null ? Sockets.callReally(target, operands) : act(endpoint, target, operands);
            }
        }.each(arguments);
    }

    private static <T> T first(Class<T> type, Object[] operands) {
        for (Object operand : operands) {
            if (type.isInstance(operand)) {
                return type.cast(operand);
            }
        }
        return null;
    }

    private static Object open(Target target, Object[] operands) {
        // The only flag says whether it is a stream.
        if (first(Prim.class, operands) == Prim.ZERO || !Sockets.canBeModelled()) {
            return Foreign.call(target, operands);
        }
        Object descriptor = Invoker.invoke(target, operands);
        if (descriptor != null) {
            Endpoint endpoint = new Endpoint();
            endpoint.number = Sockets.numberIn(descriptor);
            endpoint.standFor((FileDescriptor) Records.born(descriptor));
        }
        return descriptor;
    }

    private static Object act(Endpoint endpoint, Target target, Object[] operands) {
        Object last = operands[operands.length - 1];
        Link link = endpoint.link;
        switch (target.name) {
            case "fdVal":
                endpoint.noteChannel();
                return Prim.of(endpoint.number);
            case "localAddress", "remoteAddress", "getSocketOption":
                return Invoker.invoke(target, operands);
            case "configureBlocking":
                endpoint.nonBlocking = last == Prim.ONE ? endpoint.nonBlocking.without(Strand.context())
                                                        : endpoint.nonBlocking.or(Strand.context());
                return null;
            case "setSocketOption":
                return isHarmless(operands[operands.length - 2]) ? change(endpoint, target, operands)
                                                                 : Foreign.call(target, operands);
            case "bind":
                // Other configurations could ask for a port that has a number.
                Live.keep(last == Prim.ZERO ? Context.ALL : Strand.context(), "a socket is bound to a given port");
                return change(endpoint, target, operands);
            case "listen":
                return listen(endpoint, target, operands);
            case "connect":
                return connect(endpoint, target, operands);
            case "accept":
                return endpoint.listener == null ? Foreign.call(target, operands) : accept(endpoint, target, operands);
            default:
                return link == null ? actUnconnected(endpoint, target, operands) : actOn(link, target, operands);
        }
    }

    private static boolean isHarmless(Object option) {
        return !Type.of(option.getClass()).lifted && HARMLESS.contains(option);
    }

    private static Object actOn(Link link, Target target, Object[] operands) {
        boolean closes = target.name.equals("close") || target.name.equals("preClose");
        if (closes) {
            link.close(target.name.equals("close"));
            return null;
        }
        if (link.mayBeReset()) {
            return Foreign.call(target, operands);
        }
        if (target.name.equals("shutdown")) {
            int how = Prim.asInt(operands[1]);
            link.inputShut = how == SHUT_OUTPUT ? link.inputShut : link.inputShut.or(Strand.context());
            link.outputShut = how == SHUT_INPUT ? link.outputShut : link.outputShut.or(Strand.context());
            return null;
        }
        // What is left asks how many bytes there are, or whether the connection is made.
        return target.name.equals("available") ? link.inbox.size() : Prim.ONE;
    }

    private static Object actUnconnected(Endpoint endpoint, Target target, Object[] operands) {
        endpoint.claim();
        endpoint.makeReal(Endpoint.CAUSE);
        // No other configuration has it, and it leads nowhere.
        return Strand.isOver() ? null : Invoker.invoke(target, operands);
    }

    private static Object change(Endpoint endpoint, Target target, Object[] operands) {
        endpoint.claim();
        return Strand.isOver() ? null : Invoker.invoke(target, operands);
    }

    private static Object listen(Endpoint endpoint, Target target, Object[] operands) {
        change(endpoint, target, operands);
        if (!Strand.isOver() && Sockets.addressOf(endpoint, "localAddress") instanceof InetSocketAddress address) {
            new Listener(endpoint, address, Prim.asInt(operands[1]));
        }
        return null;
    }

    private static Object connect(Endpoint endpoint, Target target, Object[] operands) {
        InetSocketAddress whole = first(InetSocketAddress.class, operands);
        Listener listener = whole != null
                ? Listener.at(whole.getAddress(), whole.getPort())
                : Listener.at(first(InetAddress.class, operands), Prim.asInt(operands[operands.length - 1]));
        if (listener == null || endpoint.link != null || !listener.makeRoom()) {
            return Foreign.call(target, operands);
        }
        Object outcome = change(endpoint, target, operands);
        if (Strand.isOver()) {
            return null;
        }
        if (outcome != Prim.ONE) {
            throw Live.stop(target.cause());
        }
        listener.noteConnection(endpoint);
        // Linux never says at once that a socket which does not block is connected.
        return Choice.either(Strand.context().and(endpoint.nonBlocking), Prim.of(Sockets.UNAVAILABLE),
                Strand.context().without(endpoint.nonBlocking), Prim.ONE);
    }

    /** The operands are the listener's descriptor, a blank one, and an array for the client's address. */
    private static Object accept(Endpoint server, Target target, Object[] operands) {
        if (!Waits.forInput(server) || server.isReal() || server.listener.hasStranger()) {
            return Sockets.callReally(target, operands);
        }
        Endpoint accepted = server.listener.accept();
        if (accepted == null) {
            return Sockets.nothingYet(server);
        }
        if (accepted.isReal() || !Records.covers(Records.find(operands[1]))) {
            throw Live.stop(target.cause());
        }
        Sockets.putNumber(operands[1], accepted.number);
        accepted.standFor((FileDescriptor) operands[1]);
        Shadows.writeElement(operands[2], 0, Sockets.addressOf(accepted, "remoteAddress"));
        return Prim.ONE;
    }
}
