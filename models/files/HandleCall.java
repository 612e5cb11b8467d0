package vlift.runtime.models.files;

import java.nio.channels.FileChannel;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** A basic method of an open file, on its handle. Whatever would throw is left to the real one. */
final class HandleCall extends Step {
    private static final Object DECLINED = new Object();
    private static final Prim END = Prim.of(-1);

    private final Target target;
    private final Handle handle;
    private boolean hasDeclined;

    HandleCall(Target target, Handle handle) {
        this.target = target;
        this.handle = handle;
    }

    @Override
    public Object apply(Object[] operands) {
        if (target.name.equals("close")) {
            handle.position.set(Strand.context(), Handle.CLOSED);
            return null;
        }
        Object position = handle.position.here();
        if (position instanceof Choice choice) {
            return eachVariant(choice, operands);
        }
        boolean isOpen = !Prim.same(position, Handle.CLOSED);
        if (target.name.equals("isOpen") || target.name.equals("valid")) {
            return Prim.of(isOpen);
        }
        Object result = isOpen && !hasDeclined ? onOpen(operands, Prim.asLong(position)) : DECLINED;
        hasDeclined = result == DECLINED;
        return hasDeclined ? Foreign.call(target, operands) : result;
    }

    private Object onOpen(Object[] operands, long position) {
        switch (target.name) {
            case "sync", "force":
                return null;
            case "isRegularFile", "isOther":
                return Prim.of(target.name.equals("isRegularFile"));
            case "seek":
                return moveTo(Prim.asLong(operands[1]), null);
            default:
                return handle.versions() instanceof Choice choice ? eachVariant(choice, operands)
                        : onVersion(operands, position, (Version) handle.versions());
        }
    }

    private Object onVersion(Object[] operands, long position, Version version) {
        boolean isChannel = operands[0] instanceof FileChannel;
        // A channel may be given a position for one transfer.
        long at = isChannel && operands.length == 3 ? Prim.asLong(operands[2]) : position;
        return switch (target.name) {
            case "read", "read0", "readBytes" -> handle.reads && at >= 0 ? read(operands, at, version) : DECLINED;
            case "write", "writeBytes" -> handle.writes && at >= 0 ? write(operands, at, version) : DECLINED;
            case "length", "size" -> Prim.of(handle.sizeOf(version));
            case "available" -> position > handle.sizeOf(version) ? DECLINED
                    : Prim.of(Math.min(handle.sizeOf(version) - position, Integer.MAX_VALUE));
            case "skip" -> moveTo(position + Prim.asLong(operands[1]), operands[1]);
            case "position", "getFilePointer" -> operands.length > 1 ? moveTo(Prim.asLong(operands[1]), operands[0])
                    : Prim.of(handle.appends ? handle.sizeOf(version) : position);
            default -> cut(operands[0], Prim.asLong(operands[1]), position, version);
        };
    }

    /** How far a real file lets one seek depends on its file system. */
    private Object moveTo(long position, Object result) {
        if (position < 0 || position > Integer.MAX_VALUE) {
            return DECLINED;
        }
        handle.position.set(Strand.context(), Prim.of(position));
        return result;
    }

    private static boolean movesPosition(Object[] operands) {
        return !(operands[0] instanceof FileChannel) || operands.length == 2;
    }

    private Object read(Object[] operands, long at, Version version) {
        Bytes into = operands.length == 1 ? null : Bytes.of(operands, true);
        if (into == null && operands.length > 1) {
            return DECLINED;
        }
        if (into != null && into.undecided != null) {
            return eachVariant(into.undecided, operands);
        }
        byte[] data = new byte[into == null ? 1 : into.count];
        int count = handle.read(version, at, data);
        if (count <= 0) {
            return count < 0 ? DECLINED : data.length == 0 ? Prim.ZERO : END;
        }
        if (movesPosition(operands)) {
            handle.position.set(Strand.context(), Prim.of(at + count));
        }
        if (into == null) {
            return Prim.of(data[0] & 0xFF);
        }
        into.fill(data, count);
        return Prim.of(count);
    }

    private Object write(Object[] operands, long position, Version version) {
        Bytes from = operands[1] instanceof Prim ? null : Bytes.of(operands, false);
        if (from == null && !(operands[1] instanceof Prim)) {
            return DECLINED;
        }
        byte[] data = from == null ? new byte[] {(byte) Prim.asInt(operands[1])}
                : from.undecided == null ? from.take() : null;
        if (from != null && from.undecided != null) {
            return eachVariant(from.undecided, operands);
        }
        long at = handle.appends ? version.length : position;
        if (at > Version.LARGEST - data.length) {
            return DECLINED;
        }
        if (data.length > 0) {
            Run.budget().charge(at == version.length ? 1 : version.length >> 6);
            handle.node().versions.set(Strand.context(), version.written((int) at, data));
            if (movesPosition(operands)) {
                handle.position.set(Strand.context(), Prim.of(at + data.length));
            }
        }
        if (from != null) {
            from.advance(data.length);
        }
        return target.result == 'V' ? null : Prim.of(data.length);
    }

    /** setLength, and truncate, which never lengthens. */
    private Object cut(Object file, long length, long position, Version version) {
        if (!handle.writes || handle.appends || length < 0 || length > Version.LARGEST) {
            return DECLINED;
        }
        if (length < version.length || !(file instanceof FileChannel)) {
            handle.node().versions.set(Strand.context(), version.withLength((int) length));
        }
        return moveTo(Math.min(position, length), target.result == 'V' ? null : file);
    }
}
