// What the kernel does to a peer that closes early, lingers or no longer listens.
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;

public class BrokenConnections {
    @Conditional
    static boolean UNREAD = Boolean.getBoolean("UNREAD");
    @Conditional
    static boolean ABRUPT = Boolean.getBoolean("ABRUPT");
    @Conditional
    static boolean GONE = Boolean.getBoolean("GONE");

    interface Attempt {
        Object make() throws IOException;
    }

    static void attempt(Attempt attempt) throws InterruptedException {
        Thread.sleep(50);
        try {
            System.out.println(attempt.make());
        } catch (SocketException e) {
            System.out.println(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void main(String[] args) throws Exception {
        ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
        Socket client = new Socket(server.getInetAddress(), server.getLocalPort());
        Socket accepted = server.accept();
        if (UNREAD)
            client.getOutputStream().write(1);
        if (ABRUPT)
            accepted.setSoLinger(true, 0);
        attempt(() -> accepted.getInputStream().available());
        accepted.close();
        attempt(() -> client.getInputStream().read());
        if (GONE)
            server.close();
        attempt(() -> new Socket(server.getInetAddress(), server.getLocalPort()).isConnected());
    }
}
