package vlift.runtime.models.net;

import java.io.FileDescriptor;
import java.nio.ByteBuffer;

/** Between buffers and the model's sockets. It runs lifted, since buffers' contents and positions may differ. */
final class Transfers {
    private Transfers() {
    }

    // TransferModel stands in for these two, as long as the socket is the model's.

    static int send(FileDescriptor socket, byte[] bytes, int offset, int length) {
        return Sockets.IS_REAL;
    }

    static int receive(FileDescriptor socket, byte[] bytes, int offset, int length) {
        return Sockets.IS_REAL;
    }

    static int write(FileDescriptor socket, ByteBuffer[] sources, int first, int count) {
        for (int i = first; i < first + count; i++) {
            if (sources[i] == null) {
                return Sockets.IS_REAL;
            }
        }
        long length = remainingIn(sources, first, count);
        if (length == 0 || length > TransferModel.LONGEST_WRITE) {
            return length == 0 ? 0 : Sockets.IS_REAL;
        }
        byte[] bytes = new byte[(int) length];
        for (int i = first, at = 0; i < first + count; at += sources[i++].remaining()) {
            sources[i].get(sources[i].position(), bytes, at, sources[i].remaining());
        }
        int sent = send(socket, bytes, 0, bytes.length);
        for (int i = first; sent > 0 && i < first + count; i++) {
            sources[i].position(sources[i].limit());
        }
        return sent;
    }

    static int read(FileDescriptor socket, ByteBuffer[] targets, int first, int count) {
        for (int i = first; i < first + count; i++) {
            if (targets[i] == null || targets[i].isReadOnly()) {
                return Sockets.IS_REAL;
            }
        }
        byte[] bytes = new byte[(int) Math.min(remainingIn(targets, first, count), TransferModel.LONGEST_WRITE)];
        int received = bytes.length == 0 ? 0 : receive(socket, bytes, 0, bytes.length);
        for (int i = first, at = 0; at < received; i++) {
            int length = Math.min(targets[i].remaining(), received - at);
            targets[i].put(bytes, at, length);
            at += length;
        }
        return received;
    }

    private static long remainingIn(ByteBuffer[] buffers, int first, int count) {
        long remaining = 0;
        for (int i = first; i < first + count; i++) {
            remaining += buffers[i].remaining();
        }
        return remaining;
    }
}
