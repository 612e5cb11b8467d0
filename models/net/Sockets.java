package vlift.runtime.models.net;

import java.io.FileDescriptor;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Table;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;

/** What the models of sockets share. */
final class Sockets {
    // What the JDK's system calls give in place of a count.
    static final int END = -1;
    static final int UNAVAILABLE = -2;
    static final int INTERRUPTED = -3;
    /** The model's own: the socket has become real, and nothing has been done. */
    static final int IS_REAL = -100;

    // The events of poll and epoll.
    static final int INPUT = 0x1;
    static final int OUTPUT = 0x4;
    static final int HUNG_UP = 0x10;

    private Sockets() {
    }

    /** A release that nobody has checked may go to the kernel in other ways. */
    static boolean canBeModelled() {
        return Table.isAudited() && !Run.isTraced();
    }

    static boolean isOnVirtualThread() {
        return Thread.currentThread().getClass().getName().endsWith("VirtualThread");
    }

    /** Models of sockets have effects, and depend on the moment. */
    static void beginCall() {
        Initialisation.demote();
        Run.noteEffect();
        Waits.wakeAll();
    }

    /** The real call, where some configuration is still running. */
    static Object callReally(Target target, Object[] operands) {
        return Strand.isOver() ? null : Foreign.call(target, operands);
    }

    /** What a read or an accept gives where there is nothing to take. The JDK asks again if it is still open. */
    static Object nothingYet(Endpoint endpoint) {
        return Choice.either(Strand.context().and(endpoint.nonBlocking), Prim.of(UNAVAILABLE),
                Strand.context().without(endpoint.nonBlocking), Prim.of(INTERRUPTED));
    }

    static int numberIn(Object descriptor) {
        return Prim.asInt(Memory.get(descriptor, Slot.named(FileDescriptor.class, "fd").offset, 'I'));
    }

    static void putNumber(Object descriptor, int number) {
        Memory.put(descriptor, Slot.named(FileDescriptor.class, "fd").offset, 'I', Prim.of(number));
    }

    static Object addressOf(Endpoint endpoint, String side) {
        FileDescriptor descriptor = new FileDescriptor();
        putNumber(descriptor, endpoint.number);
        Target asked = Linker.exact(
                Members.load("sun/nio/ch/Net"), side, "(Ljava/io/FileDescriptor;)Ljava/net/InetSocketAddress;");
        return Invoker.invoke(asked, new Object[] {descriptor});
    }

    static boolean areConnected(Endpoint one, Endpoint other) {
        Object remote = addressOf(one, "remoteAddress");
        return remote != null && remote.equals(addressOf(other, "localAddress"));
    }
}
