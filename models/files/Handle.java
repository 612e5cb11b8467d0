package vlift.runtime.models.files;

import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.OpenFiles;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;

/**
 * An open file whose position is conditional: the overlay of its FileDescriptor. One that only reads a real file reads
 * it through the real descriptor; any other is attached to a node.
 */
final class Handle extends Overlay {
    /** The position where it is closed. */
    static final Prim CLOSED = Prim.of(-1);

    // Positions in Native.descriptorStatus.
    private static final int POSITION = 0;
    private static final int SIZE = 1;
    private static final int READS = 2;
    private static final int WRITES = 3;
    private static final int APPENDS = 4;
    /** No collector closes these for a program that forgets to. */
    private static final int MOST_OPEN = 256;
    private static final List<Handle> ALL = new ArrayList<>();

    final Cell position;
    final boolean reads;
    final boolean writes;
    final boolean appends;

    private final Closeable owner;
    private final FileDescriptor descriptor;
    private final int number;
    private Node node;

    private Handle(Closeable owner, FileDescriptor descriptor, int number, long[] status) {
        this.owner = owner;
        this.descriptor = descriptor;
        this.number = number;
        Records.Entry entry = Records.find(owner);
        position = new Cell(entry == null ? Context.ALL : entry.birth(), Prim.of(status[POSITION]));
        reads = status[READS] != 0;
        writes = status[WRITES] != 0;
        appends = status[APPENDS] != 0;
    }

    /** The handle of a stream, a channel or a descriptor, which gets one if need be; null if it cannot. */
    static Handle of(Object file) {
        FileDescriptor descriptor = OpenFiles.descriptorOf(file);
        Records.Entry entry = Records.find(descriptor);
        if (entry != null && entry.overlay() instanceof Handle known) {
            return known;
        }
        while (ALL.size() >= MOST_OPEN) {
            ALL.get(0).settle(null, null, "many open files");
        }
        Handle handle = entry != null && entry.isPinned() ? null : adopt(file, descriptor);
        if (handle != null && handle.writes && handle.node == null) {
            Disk.enter(Native.descriptorPath(handle.number));
            if (handle.node == null) {
                handle.forget();
                return null;
            }
        }
        return handle;
    }

    private static Handle adopt(Object file, FileDescriptor descriptor) {
        int number = Prim.asInt(Memory.get(descriptor, Slot.named(FileDescriptor.class, "fd").offset, 'I'));
        Object parent = Memory.field(descriptor, FileDescriptor.class, "parent");
        Object owner = parent != null ? parent : file;
        long[] status = Native.descriptorStatus(number);
        if (status == null || !(owner instanceof Closeable closeable) || !Type.of(owner.getClass()).isOpenFile) {
            return null;
        }
        Handle handle = new Handle(closeable, descriptor, number, status);
        ALL.add(handle);
        Records.setOverlay(descriptor, handle);
        return handle;
    }

    /** For a file that was just opened, or a stream on such a channel. The node is null if the file is real. */
    static boolean adoptNew(Object opened, Node node) {
        Object file = opened;
        for (Slot slot : Type.of(opened.getClass()).isOpenFile ? new Slot[0] : Type.of(opened.getClass()).fields()) {
            Object part = slot.type == 'L' ? Memory.get(opened, slot.offset, 'L') : null;
            file = part != null && Type.of(part.getClass()).isOpenFile ? Records.born(part) : file;
        }
        if (!Type.of(file.getClass()).isOpenFile || node == null) {
            return node == null;
        }
        Handle handle = adopt(file, OpenFiles.descriptorOf(file));
        if (handle != null) {
            handle.attach(node);
        }
        return handle != null;
    }

    void attach(Node file) {
        node = file;
    }

    /** Null if the file is real. */
    Node node() {
        return node;
    }

    /** The handles without a node whose real descriptor is on this path. */
    static List<Handle> reallyOn(String path) {
        List<Handle> found = new ArrayList<>();
        for (Handle handle : ALL) {
            if (handle.node == null && Native.descriptorPath(handle.number).equals(path)) {
                found.add(handle);
            }
        }
        return found;
    }

    static boolean anyOn(Node node) {
        for (Handle handle : ALL) {
            if (handle.node == node) {
                return true;
            }
        }
        return false;
    }

    /** In any part of the running context. */
    static boolean anyOpenOn(Node node) {
        for (Handle handle : ALL) {
            if (handle.node == node && handle.position.isOtherThan(CLOSED)) {
                return true;
            }
        }
        return false;
    }

    static boolean anyLockedOn(Node node) {
        for (Handle handle : ALL) {
            if (handle.node == node && handle.mayBeLocked()) {
                return true;
            }
        }
        return false;
    }

    boolean mayBeLocked() {
        return LockModel.mayBeLocked(descriptor);
    }

    /** Whether it is open in all configurations, on the file that its path now has, and nothing else has that open. */
    boolean isSoleAndReal() {
        for (Object each : Choice.alternatives(position.here()).values) {
            if (Prim.same(each, CLOSED)) {
                return false;
            }
        }
        String path = Native.descriptorPath(number);
        return (node == null || node.path.equals(path)) && Native.timesOpen(path) == 1;
    }

    /** Null where the file is real. */
    Object versions() {
        return node == null ? null : node.versions.here();
    }

    long sizeOf(Version version) {
        return version != null ? version.length : Native.descriptorStatus(number)[SIZE];
    }

    /** Fills as much of the array as the file has from there on; negative after an error. */
    int read(Version version, long from, byte[] bytes) {
        if (version == null) {
            return Native.readAt(number, bytes, from);
        }
        int count = (int) Math.max(0, Math.min(bytes.length, version.length - from));
        System.arraycopy(version.bytes, count == 0 ? 0 : (int) from, bytes, 0, count);
        return count;
    }

    /** After a call. Where all have closed it, the real one is closed. */
    void commit() {
        position.commit();
        if (Prim.same(position.everywhere(), CLOSED)) {
            makeReal("");
        }
        if (node != null) {
            Disk.commit(node);
        }
    }

    /** When their nodes are settled and shown. */
    static void settleAttached(String cause) {
        for (Handle handle : new ArrayList<>(ALL)) {
            if (handle.node != null) {
                handle.makeReal(cause);
            }
        }
    }

    @Override
    public void settle(Object object, Context domain, String cause) {
        if (node != null) {
            Disk.settleAll(cause);
        }
        makeReal(cause);
    }

    /** The path may have got another real file since it was opened, so it is opened again. */
    private void makeReal(String cause) {
        if (!forget()) {
            return;
        }
        Object settled = position.isUnused() ? CLOSED : position.settle(cause);
        try {
            if (Prim.same(settled, CLOSED)) {
                owner.close();
            } else if (!Native.restoreDescriptor(number, node == null ? null : node.path, Prim.asLong(settled))) {
                throw new IOException("it cannot be opened again");
            }
        } catch (IOException e) {
            throw Live.stop("a conditional file could not be made real: " + e.getMessage());
        }
    }

    private boolean forget() {
        boolean wasKnown = ALL.remove(this);
        if (wasKnown) {
            Records.enter(descriptor).dropOverlay();
        }
        return wasKnown;
    }
}
