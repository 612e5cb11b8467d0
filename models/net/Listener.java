package vlift.runtime.models.net;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Narrowing;

/**
 * A socket that really listens. The connections that it has yet to accept are the model's. The latest one is left in
 * the kernel for as long as may be, where real code would find it.
 */
final class Listener {
    private static final List<Listener> ALL = new ArrayList<>();
    /** The kernel queues a connection before its client learns of it, unless the machine is very busy. */
    private static final int LONGEST_HANDSHAKE_MILLIS = 1_000;

    final Endpoint endpoint;
    private final InetSocketAddress address;
    private final int backlog;
    /** Oldest first. Each says where it is still waiting. */
    private final List<Endpoint> waiting = new ArrayList<>();
    private Endpoint inKernel;

    Listener(Endpoint endpoint, InetSocketAddress address, int backlog) {
        this.endpoint = endpoint;
        this.address = address;
        this.backlog = backlog;
        endpoint.listener = this;
        ALL.add(this);
    }

    /** The one that a connection to there would reach in all running configurations; null if there is none. */
    static Listener at(InetAddress host, int port) {
        for (Listener each : ALL) {
            InetAddress own = each.address.getAddress();
            if (each.address.getPort() == port && Strand.context().without(each.endpoint.domain).isEmpty()
                    && (own.isAnyLocalAddress() ? host.isLoopbackAddress() : own.equals(host))) {
                return each;
            }
        }
        return null;
    }

    /** Whether a connection has come that the model did not make. */
    boolean hasStranger() {
        dropGhost();
        return inKernel == null && Native.hasInput(endpoint.number, 0);
    }

    /** A connection that no live configuration has made. */
    private void dropGhost() {
        if (inKernel != null && inKernel.domain.isEmpty()) {
            Native.closeSocket(acceptReally());
            inKernel = null;
        }
    }

    Context readable() {
        Context any = hasStranger() ? Context.ALL : Context.NONE;
        for (Endpoint each : waiting) {
            any = any.or(each.link.unaccepted);
        }
        return any;
    }

    /** Before a client connects. False if the kernel might make it wait, or has another connection first. */
    boolean makeRoom() {
        int ahead = 0;
        for (Endpoint each : waiting) {
            ahead += Strand.context().and(each.link.unaccepted).isEmpty() ? 0 : 1;
        }
        if (ahead >= backlog) {
            return false;
        }
        takeFromKernel();
        return !hasStranger();
    }

    void noteConnection(Endpoint client) {
        inKernel = Link.connect(client, endpoint);
        waiting.add(inKernel);
    }

    private int acceptReally() {
        return Native.hasInput(endpoint.number, LONGEST_HANDSHAKE_MILLIS) ? Native.accept(endpoint.number) : -1;
    }

    private void takeFromKernel() {
        if (inKernel == null) {
            return;
        }
        inKernel.number = acceptReally();
        if (inKernel.number < 0 || !Sockets.areConnected(inKernel, inKernel.link.peer.endpoint)) {
            throw Live.stop("a connection from outside, among the program's own");
        }
        inKernel = null;
    }

    /** Narrows until the running configurations agree on the oldest connection, and takes it. Null if there is none. */
    Endpoint accept() {
        for (Endpoint each : waiting) {
            if (!Strand.isOver() && Narrowing.decide(each.link.unaccepted, Strand.context(), Endpoint.CAUSE)) {
                if (each == inKernel) {
                    takeFromKernel();
                }
                each.link.unaccepted = each.link.unaccepted.without(Strand.context());
                if (each.link.unaccepted.isEmpty()) {
                    waiting.remove(each);
                }
                return each;
            }
        }
        return null;
    }

    void makeReal(String cause) {
        ALL.remove(this);
        for (Endpoint each : waiting) {
            boolean isWaiting = each.decide(each.link.unaccepted, cause);
            if (isWaiting && each != inKernel) {
                // The kernel takes no connection back.
                throw Live.stop(cause);
            } else if (isWaiting) {
                Live.keep(each.domain.or(endpoint.domain.not()), cause);
            }
        }
        dropGhost();
        if (inKernel != null) {
            inKernel.makeReal(cause);
        }
    }
}
