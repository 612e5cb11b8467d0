package vlift.runtime.models.net;

import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** The bytes that have been sent to a socket, and that it has yet to read. Both they and their number may differ. */
final class Inbox {
    private static final int LEAST_ROOM = 8192;

    private final Context domain;
    /** Null while it is empty in all configurations, so that no old bytes keep their shadows. */
    private byte[] bytes;
    private Object start = Prim.ZERO;
    private Object end = Prim.ZERO;
    private Context filled = Context.NONE;

    Inbox(Context domain) {
        this.domain = domain;
    }

    /** Where it has a byte. */
    Context filled() {
        return filled.now();
    }

    /** The most bytes that have come, in any running configuration, since it was last empty there. */
    int mostUsed() {
        int most = 0;
        for (Object each : Choice.alternatives(end).values) {
            most = Math.max(most, Prim.asInt(each));
        }
        return most;
    }

    void put(byte[] source, int offset, int length) {
        makeRoom(mostUsed() + length);
        new Step() {
            @Override
            public Object apply(Object[] position) {
                Dispatch.copyElements(source, offset, bytes, Prim.asInt(position[0]), length);
                end = replaced(end, Prim.asInt(position[0]) + length);
                filled = filled.or(Strand.context());
                return null;
            }
        }.each(end);
    }

    /** Under a context in which it is filled. Gives the number of bytes. */
    Object take(byte[] target, int offset, int room) {
        Object taken = new Step() {
            @Override
            public Object apply(Object[] range) {
                int first = Prim.asInt(range[0]);
                int length = Math.min(room, Prim.asInt(range[1]) - first);
                Dispatch.copyElements(bytes, first, target, offset, length);
                boolean isDrained = first + length == Prim.asInt(range[1]);
                start = replaced(start, isDrained ? 0 : first + length);
                if (isDrained) {
                    end = replaced(end, 0);
                    filled = filled.without(Strand.context());
                }
                return Prim.of(length);
            }
        }.each(start, end);
        bytes = filled.isEmpty() ? null : bytes;
        return taken;
    }

    Object size() {
        return new Step() {
            @Override
            public Object apply(Object[] range) {
                return Prim.of(Prim.asInt(range[1]) - Prim.asInt(range[0]));
            }
        }.each(start, end);
    }

    /** Narrows until it has one content, and gives that to the kernel through the other end's descriptor. */
    void sendReally(int sender, String cause) {
        int first = Prim.asInt(Narrowing.decide(start, domain, cause));
        int last = Prim.asInt(Narrowing.decide(end, domain, cause));
        if (first < last) {
            Reach.settleOwn(bytes, cause);
            if (!Native.sendAll(sender, bytes, first, last)) {
                throw Live.stop(cause);
            }
        }
    }

    private Object replaced(Object position, int here) {
        return Choice.either(Strand.context(), Prim.of(here), domain.without(Strand.context()), position);
    }

    private void makeRoom(int length) {
        if (bytes != null && length <= bytes.length) {
            return;
        }
        Context running = Strand.context();
        Strand.runUnder(domain.now());
        byte[] larger = Records.born(new byte[Math.max(LEAST_ROOM, 2 * length)]);
        if (bytes != null) {
            Dispatch.copyElements(bytes, 0, larger, 0, bytes.length);
        }
        bytes = larger;
        Strand.runUnder(running.now());
    }
}
