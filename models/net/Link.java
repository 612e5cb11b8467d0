package vlift.runtime.models.net;

import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Strand;

/** One end of a connection whose other end is the program's too. */
final class Link {
    final Inbox inbox;
    Link peer;
    Context inputShut = Context.NONE;
    Context outputShut = Context.NONE;
    /** Where the peer can tell that it is closed. The JDK closes the descriptor once no thread is using it. */
    private Context closed = Context.NONE;
    private Context released = Context.NONE;
    /** Where the connection has yet to be accepted, at this end's listener. */
    Context unaccepted = Context.NONE;
    Endpoint server;

    final Endpoint endpoint;

    private Link(Endpoint endpoint) {
        this.endpoint = endpoint;
        inbox = new Inbox(endpoint.domain);
        endpoint.link = this;
    }

    /** The client has really connected. Gives the socket that the server is to accept. */
    static Endpoint connect(Endpoint client, Endpoint server) {
        Link near = new Link(client);
        Link far = new Link(new Endpoint());
        near.peer = far;
        far.peer = near;
        far.server = server;
        far.unaccepted = Strand.context();
        return far.endpoint;
    }

    /** Where a read gives the end of the stream, once the inbox is empty. */
    Context ended() {
        return inputShut.or(closed).or(peer.outputShut).or(peer.closed);
    }

    Context readable() {
        return inbox.filled().or(ended());
    }

    /** Where both ends have finished sending. */
    Context hungUp() {
        return outputShut.and(peer.outputShut.or(peer.closed));
    }

    /** Whether the kernel would have reset the connection in some running configuration. Only it knows what follows. */
    boolean mayBeReset() {
        return !Strand.context().and(peer.closed).and(peer.inbox.filled()).isEmpty();
    }

    /** Whether a write could fail in some running configuration, now or later. */
    boolean mayBeBroken() {
        return !Strand.context().and(outputShut.or(closed).or(peer.closed).or(peer.inputShut)).isEmpty();
    }

    void close(boolean releases) {
        closed = closed.or(Strand.context());
        released = releases ? released.or(Strand.context()) : released;
        if (endpoint.domain.without(released.and(peer.released)).isEmpty()) {
            for (Link each : new Link[] {this, peer}) {
                each.endpoint.forget();
                Native.closeSocket(each.endpoint.number);
            }
        }
    }

    void makeReal(String cause) {
        Link[] ends = {this, peer};
        for (Link each : ends) {
            each.endpoint.leaveModel(cause);
        }
        for (Link each : endpoint.domain.isEmpty() ? new Link[0] : ends) {
            each.peer.inbox.sendReally(each.endpoint.number, cause);
        }
        for (Link each : ends) {
            each.shutReally(cause);
        }
    }

    private void shutReally(String cause) {
        if (endpoint.decide(unaccepted, cause)) {
            server.makeReal(cause);
            return;
        }
        // A peer that has seen the end of the stream takes a reset otherwise than one that has not.
        boolean isReleased = endpoint.decide(released, cause);
        Native.shutDown(endpoint.number, !isReleased && endpoint.decide(inputShut.or(closed), cause),
                endpoint.decide(isReleased ? outputShut : outputShut.or(closed), cause));
        if (isReleased) {
            Native.closeSocket(endpoint.number);
        }
    }
}
