package vlift.runtime.models.net;

import java.io.FileDescriptor;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Supplier;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.threads.Baton;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** Reading, writing and polling a socket. Where the kernel could refuse or fail, the socket becomes real. */
final class TransferModel implements Model {
    /** The kernel's buffers take this much, and as much again, without a reader. */
    static final int LONGEST_WRITE = 256 << 10;
    private static final Object IS_REAL = Prim.of(Sockets.IS_REAL);

    @Override
    public Object call(Target target, Object[] arguments) {
        Sockets.beginCall();
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                int at = target.isStatic || operands[1] instanceof byte[] ? 0 : 1;
                Object descriptor = operands[at] instanceof FileDescriptor given
                        ? given
                        : Memory.field(operands[0], target.owner, "fd");
                Endpoint endpoint = Endpoint.of(descriptor);
                Object outcome = endpoint == null
                        ? IS_REAL
                        : transfer(endpoint, target, descriptor, Arrays.copyOfRange(operands, at + 1, operands.length));
                return target.owner == Transfers.class ? outcome : orReally(outcome, target, operands);
            }
        }.each(arguments);
    }

    private static Object orReally(Object outcome, Target target, Object[] operands) {
        return Strand.isOver() ? null : new Step() {
            @Override
            public Object apply(Object[] count) {
                return Prim.same(count[0], IS_REAL) ? Foreign.call(target, operands) : count[0];
            }
        }.each(outcome);
    }

    /** The rest are the operands that follow the socket. */
    private static Object transfer(Endpoint endpoint, Target target, Object descriptor, Object[] rest) {
        if (target.name.equals("poll")) {
            return poll(endpoint, Prim.asInt(rest[0]), Prim.asLong(rest[1]));
        }
        if (endpoint.link == null) {
            return IS_REAL;
        }
        if (rest[0] instanceof byte[] bytes) {
            boolean sends = target.name.equals("send") || target.name.equals("tryWrite");
            return sends ? send(endpoint, bytes, Prim.asInt(rest[1]), Prim.asInt(rest[2]))
                         : receive(endpoint, bytes, Prim.asInt(rest[1]), Prim.asInt(rest[2]));
        }
        Object[] buffers = rest[0] instanceof ByteBuffer only
                ? new Object[] {descriptor, Records.born(new ByteBuffer[] {only}), Prim.ZERO, Prim.ONE}
                : new Object[] {descriptor, rest[0], rest[1], rest[2]};
        return Dispatch.invokeStatic(
                Transfers.class, target.name, "(Ljava/io/FileDescriptor;[Ljava/nio/ByteBuffer;II)I", buffers);
    }

    private static Object poll(Endpoint endpoint, int events, long millis) {
        boolean waits = events == Sockets.INPUT;
        Supplier<Context> readable = new Supplier<>() {
            @Override
            public Context get() {
                return endpoint.readable();
            }
        };
        if ((waits ? !Waits.await(readable, millis) : endpoint.link == null) || endpoint.isReal()) {
            return IS_REAL;
        }
        Context ready = waits ? Strand.context().and(endpoint.readable()) : Strand.context();
        return Choice.either(ready, Prim.of(events), Strand.context().without(ready), Prim.ZERO);
    }

    private static Object send(Endpoint endpoint, byte[] bytes, int offset, int length) {
        Inbox inbox = endpoint.link.peer.inbox;
        if (inbox.mostUsed() > LONGEST_WRITE && Run.isThreaded() && Baton.canPass()) {
            Baton.yieldTurn(false);
        }
        if (Strand.isOver() || !Run.canSplit() || endpoint.isReal() || endpoint.link.mayBeBroken()
                || Math.max(inbox.mostUsed(), length) > LONGEST_WRITE) {
            return IS_REAL;
        }
        inbox.put(bytes, offset, length);
        Waits.wakeAll();
        return Prim.of(length);
    }

    private static Object receive(Endpoint endpoint, byte[] bytes, int offset, int length) {
        Link link = endpoint.link;
        if (!Waits.forInput(endpoint) || endpoint.isReal() || link.mayBeReset()) {
            return IS_REAL;
        }
        Context filled = link.inbox.filled();
        Fork fork = new Fork();
        if (fork.enter(filled)) {
            fork.yields(link.inbox.take(bytes, offset, length));
        }
        if (fork.enter(link.ended().without(filled))) {
            fork.yields(Prim.of(Sockets.END));
        }
        if (fork.enter(link.ended().or(filled).not())) {
            fork.yields(Sockets.nothingYet(endpoint));
        }
        return fork.join();
    }
}
