package vlift.runtime.models.net;

import java.io.FileDescriptor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Records;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Narrowing;

/**
 * A TCP socket that is the model's: new, listening or connected. Its real descriptor blocks, and has seen no data. It
 * is the overlay of each FileDescriptor that stands for it.
 */
final class Endpoint extends Overlay {
    static final String CAUSE = "a socket that differs between configurations";
    /** The channels' sockets, which selectors know by number. No collector closes those. */
    private static final Map<Integer, Endpoint> BY_NUMBER = new HashMap<>();

    final Context domain = Strand.context();
    /** Negative while its connection waits in the kernel to be accepted. */
    int number = -1;
    Context nonBlocking = Context.NONE;
    /** At most one of these is set. */
    Listener listener;
    Link link;

    private final List<FileDescriptor> descriptors = new ArrayList<>();
    /**
     * A Socket's descriptor is closed when the collector finds its owner, which must wait for the bytes on their way.
     */
    private final Set<Object> owners = Collections.newSetFromMap(new IdentityHashMap<>(2));
    private boolean isReal;

    /** Null if the descriptor is real. It becomes so for a virtual thread, whose waits go through the JDK's pollers. */
    static Endpoint of(Object descriptor) {
        Records.Entry entry = descriptor == null ? null : Records.find(descriptor);
        if (entry == null || !(entry.overlay() instanceof Endpoint endpoint)) {
            return null;
        }
        if (Sockets.isOnVirtualThread()) {
            endpoint.makeReal(CAUSE);
        } else if (Strand.frame() != null) {
            endpoint.owners.add(Strand.frame().receiver());
        }
        return endpoint.isReal ? null : endpoint;
    }

    static Endpoint numbered(int number) {
        return BY_NUMBER.get(number);
    }

    void noteChannel() {
        BY_NUMBER.put(number, this);
    }

    /** Paths that accept one connection each have a FileDescriptor for it. */
    void standFor(FileDescriptor descriptor) {
        descriptors.add(descriptor);
        Records.setOverlay(descriptor, this);
    }

    boolean isReal() {
        return isReal;
    }

    /** Before a real change to it, which all configurations that have it must make. */
    void claim() {
        Live.keep(Strand.context().or(domain.not()), CAUSE);
    }

    /** Where a read or an accept would not wait. */
    Context readable() {
        return isReal              ? Context.ALL
                : link != null     ? link.readable()
                : listener != null ? listener.readable()
                                   : Context.ALL;
    }

    /** Narrows until the condition holds wherever the socket exists or nowhere, and says which. */
    boolean decide(Context condition, String cause) {
        return !domain.isEmpty() && Narrowing.decide(condition, domain, cause);
    }

    /** Narrows as far as needed, and gives the kernel the model's state. Whatever depends on it becomes real too. */
    void makeReal(String cause) {
        if (isReal) {
            return;
        }
        if (link != null) {
            link.makeReal(cause);
            return;
        }
        leaveModel(cause);
        if (listener != null) {
            listener.makeReal(cause);
        }
    }

    void leaveModel(String cause) {
        forget();
        if (decide(nonBlocking, cause)) {
            Native.stopBlocking(number);
        }
    }

    void forget() {
        isReal = true;
        BY_NUMBER.remove(number, this);
        for (FileDescriptor each : descriptors) {
            Records.enter(each).dropOverlay();
        }
        descriptors.clear();
        Waits.wakeAll();
    }

    @Override
    public void settle(Object descriptor, Context birth, String cause) {
        makeReal(cause);
    }
}
