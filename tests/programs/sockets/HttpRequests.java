// HttpURLConnection asks twice over one connection, and options change both requests and answers.
// runs: 2
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URL;
import java.util.List;

public class HttpRequests {
    @Conditional
    static boolean POST = Boolean.getBoolean("POST");
    @Conditional
    static boolean MISSING = Boolean.getBoolean("MISSING");
    @Conditional
    static boolean CHUNKED = Boolean.getBoolean("CHUNKED");

    static String answerTo(String request) {
        String head = "HTTP/1.1 " + (MISSING ? "404 Not Found" : "200 OK") + "\r\n";
        return CHUNKED
                ? head + "Transfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n0\r\n\r\n".formatted(request.length(), request)
                : head + "Content-Length: " + request.length() + "\r\n\r\n" + request;
    }

    static void serve(ServerSocket server) {
        try (Socket socket = server.accept()) {
            BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream()));
            for (int i = 0; i < 2; i++) {
                String request = in.readLine();
                for (String header = request; !header.isEmpty();)
                    header = in.readLine();
                if (request.startsWith("POST"))
                    request += (char) in.read();
                socket.getOutputStream().write(answerTo(request).getBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void main(String[] args) throws Exception {
        ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
        new Thread(() -> serve(server)).start();
        for (String path : List.of("/tea", "/coffee")) {
            URL url = java.net.URI.create("http://127.0.0.1:" + server.getLocalPort() + path).toURL();
            HttpURLConnection connection = (HttpURLConnection) url.openConnection();
            if (POST) {
                connection.setDoOutput(true);
                connection.getOutputStream().write('!');
            }
            int status = connection.getResponseCode();
            try (InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
                System.out.println(status + " " + new String(in.readAllBytes()));
            }
        }
    }
}
