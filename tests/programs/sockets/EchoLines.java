// A server thread answers lines that options change, on blocking sockets.
// runs: 1
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

public class EchoLines {
    @Conditional
    static boolean SHOUT = Boolean.getBoolean("SHOUT");
    @Conditional
    static boolean TWICE = Boolean.getBoolean("TWICE");
    @Conditional
    static boolean GREET = Boolean.getBoolean("GREET");
    @Conditional
    static boolean QUIET = Boolean.getBoolean("QUIET");

    static void serve(ServerSocket server) {
        try (Socket socket = server.accept()) {
            BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream()));
            OutputStream out = socket.getOutputStream();
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                out.write(((SHOUT ? line.toUpperCase() : line) + "\n").getBytes());
            }
            if (!QUIET)
                out.write("bye\n".getBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void main(String[] args) throws Exception {
        try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            Thread thread = new Thread(() -> serve(server));
            thread.start();
            try (Socket socket = new Socket("127.0.0.1", server.getLocalPort())) {
                socket.setSoTimeout(20_000);
                socket.setTcpNoDelay(true);
                if (GREET)
                    socket.getOutputStream().write("hello\n".getBytes());
                socket.getOutputStream().write((TWICE ? "tea tea\n" : "tea\n").getBytes());
                socket.shutdownOutput();
                System.out.print(new String(socket.getInputStream().readAllBytes()));
            }
            thread.join();
        }
    }
}
