// A selector's thread answers through direct buffers, and is woken to end.
// runs: 1
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.List;

public class SelectorLoop {
    @Conditional
    static boolean PREFIX = Boolean.getBoolean("PREFIX");
    @Conditional
    static boolean REVERSE = Boolean.getBoolean("REVERSE");
    @Conditional
    static boolean LONG = Boolean.getBoolean("LONG");

    static volatile boolean isDone;

    static void answer(SocketChannel channel, ByteBuffer buffer) throws IOException {
        if (channel.read(buffer.clear()) < 0) {
            channel.close();
            return;
        }
        buffer.flip();
        for (int i = 0, j = buffer.limit() - 1; REVERSE && i < j; i++, j--) {
            byte first = buffer.get(i);
            buffer.put(i, buffer.get(j)).put(j, first);
        }
        channel.write(new ByteBuffer[] {ByteBuffer.wrap((PREFIX ? "> " : "").getBytes()), buffer});
        channel.shutdownOutput();
    }

    static void serve(ServerSocketChannel server, Selector selector) {
        ByteBuffer buffer = ByteBuffer.allocateDirect(64);
        try (server; selector) {
            while (!isDone) {
                selector.select();
                for (SelectionKey key : selector.selectedKeys()) {
                    if (key.isAcceptable()) {
                        server.accept().configureBlocking(false).register(selector, SelectionKey.OP_READ);
                    } else {
                        answer((SocketChannel) key.channel(), buffer);
                    }
                }
                selector.selectedKeys().clear();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void main(String[] args) throws Exception {
        ServerSocketChannel server = ServerSocketChannel.open().bind(new InetSocketAddress("127.0.0.1", 0));
        Selector selector = Selector.open();
        server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
        Thread thread = new Thread(() -> serve(server, selector));
        thread.start();
        for (String word : List.of("tea", "coffee")) {
            try (SocketChannel channel = SocketChannel.open(server.getLocalAddress())) {
                channel.write(ByteBuffer.wrap((LONG ? word + " with milk" : word).getBytes()));
                System.out.println(new String(channel.socket().getInputStream().readAllBytes()));
            }
        }
        isDone = true;
        selector.wakeup();
        thread.join();
        System.out.println(server.isOpen() + " " + selector.isOpen());
    }
}
