package vlift.runtime.models.handles;

import java.lang.ref.WeakReference;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Prim;

/**
 * The memory of a direct buffer, while it may differ between configurations: an array stands for it. It is the overlay
 * of the buffer that allocated the memory, which all its views hold.
 */
public final class DirectMemory extends Overlay {
    private static final int LARGEST = 16 << 20;
    /** Copying this many bytes takes about as long as a call in lifted code. */
    private static final int BYTES_PER_CALL = 256;
    private static final long FIRST_BYTE = Memory.arrayBase(byte[].class);
    private static final TreeMap<Long, WeakReference<ByteBuffer>> BY_ADDRESS = new TreeMap<>();
    private static int prunedAt = 64;

    private final byte[] bytes;
    private int idleCalls;

    private DirectMemory(byte[] bytes) {
        this.bytes = bytes;
    }

    private static long addressOf(Object buffer) {
        return Prim.asLong(Memory.get(buffer, Slot.named(Buffer.class, "address").offset, 'J'));
    }

    /** For the result of allocateDirect. */
    public static void noteAllocated(ByteBuffer buffer) {
        if (BY_ADDRESS.size() > prunedAt) {
            for (Object address : BY_ADDRESS.keySet().toArray()) {
                if (BY_ADDRESS.get(address).refersTo(null)) {
                    BY_ADDRESS.remove(address);
                }
            }
            prunedAt = 2 * BY_ADDRESS.size() + 64;
        }
        if (buffer.capacity() <= LARGEST) {
            BY_ADDRESS.put(addressOf(buffer), new WeakReference<>(buffer));
        }
    }

    /** The buffer that allocated the memory there, unless unknown code may have that; else null. */
    private static ByteBuffer ownerOf(long address) {
        Map.Entry<Long, WeakReference<ByteBuffer>> before = BY_ADDRESS.floorEntry(address);
        ByteBuffer owner = before == null ? null : before.getValue().get();
        Records.Entry entry = owner == null ? null : Records.find(owner);
        return owner == null || address > before.getKey() + owner.capacity() || entry != null && entry.isPinned()
                ? null
                : owner;
    }

    /** Null unless it is a direct buffer of bytes whose memory can be conditional. */
    public static ByteBuffer ownerOf(Object buffer) {
        return buffer instanceof ByteBuffer bytes && bytes.isDirect() ? ownerOf(addressOf(buffer)) : null;
    }

    /** Makes the memory real again if it has long had no shadows. */
    public static void noteUse(Object buffer) {
        ByteBuffer owner = ownerOf(buffer);
        Records.Entry entry = owner == null ? null : Records.find(owner);
        if (entry != null && entry.overlay() instanceof DirectMemory memory) {
            Records.Entry content = Records.find(memory.bytes);
            memory.idleCalls = content != null && content.hasShadows() ? 0 : memory.idleCalls + 1;
            if (memory.idleCalls > memory.bytes.length / BYTES_PER_CALL) {
                entry.dropOverlay();
                memory.settle(owner, entry.birth(), "a direct buffer");
            }
        }
    }

    /** The operands at this index are a base and an offset. If they name such memory, they now name its array. */
    static void redirect(Object[] operands, int index) {
        ByteBuffer owner = operands[index] == null ? ownerOf(Prim.asLong(operands[index + 1])) : null;
        if (owner != null) {
            operands[index] = of(owner).bytes;
            operands[index + 1] = Prim.of(Prim.asLong(operands[index + 1]) - addressOf(owner) + FIRST_BYTE);
        }
    }

    private static DirectMemory of(ByteBuffer owner) {
        Records.Entry entry = Records.enter(owner);
        if (entry.overlay() instanceof DirectMemory memory) {
            return memory;
        }
        Context running = Strand.context();
        Strand.runUnder(entry.birth().now());
        DirectMemory memory = new DirectMemory(Records.born(new byte[owner.capacity()]));
        Strand.runUnder(running);
        Memory.UNSAFE.copyMemory(null, addressOf(owner), memory.bytes, FIRST_BYTE, memory.bytes.length);
        Records.setOverlay(owner, memory);
        // Native code and Unsafe may know the address.
        Reach.noteAmbient(owner);
        return memory;
    }

    @Override
    public void settle(Object owner, Context domain, String cause) {
        Reach.settleOwn(bytes, cause);
        Memory.UNSAFE.copyMemory(bytes, FIRST_BYTE, null, addressOf(owner), bytes.length);
    }
}
