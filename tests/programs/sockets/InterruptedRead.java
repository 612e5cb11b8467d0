// An interrupt closes a channel in some configurations, while others send what it waits for.
// runs: 1
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;

public class InterruptedRead {
    @Conditional
    static boolean CANCEL = Boolean.getBoolean("CANCEL");
    @Conditional
    static boolean LARGE = Boolean.getBoolean("LARGE");

    public static void main(String[] args) throws Exception {
        ServerSocketChannel server = ServerSocketChannel.open().bind(new InetSocketAddress("127.0.0.1", 0));
        SocketChannel client = SocketChannel.open(server.getLocalAddress());
        SocketChannel accepted = server.accept();
        Thread reader = new Thread(() -> {
            try {
                System.out.println(accepted.read(ByteBuffer.allocate(8)));
            } catch (IOException e) {
                System.out.println(e);
            }
        });
        reader.start();
        if (CANCEL) {
            reader.interrupt();
        } else {
            client.write(ByteBuffer.allocate(LARGE ? 5 : 1));
        }
        reader.join();
        System.out.println(accepted.isOpen());
    }
}
