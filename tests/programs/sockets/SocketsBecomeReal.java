// Bytes, an end and a selector's interests are on their way when a child process makes the threads real.
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;

public class SocketsBecomeReal {
    @Conditional
    static boolean LONG = Boolean.getBoolean("LONG");
    @Conditional
    static boolean ENDED = Boolean.getBoolean("ENDED");

    public static void main(String[] args) throws Exception {
        ServerSocketChannel server = ServerSocketChannel.open().bind(new InetSocketAddress("127.0.0.1", 0));
        SocketChannel client = SocketChannel.open(server.getLocalAddress());
        SocketChannel accepted = server.accept();
        SocketChannel late = SocketChannel.open(server.getLocalAddress());
        Selector selector = Selector.open();
        accepted.configureBlocking(false).register(selector, SelectionKey.OP_READ);
        client.write(ByteBuffer.wrap((LONG ? "green tea" : "tea").getBytes()));
        late.write(ByteBuffer.wrap(new byte[] {7}));
        if (ENDED)
            client.close();

        new ProcessBuilder("true").start().waitFor();
        ByteBuffer buffer = ByteBuffer.allocate(20);
        System.out.println(selector.select() + " " + accepted.read(buffer) + " " + accepted.read(buffer));
        System.out.println(server.accept().socket().getInputStream().read());
    }
}
