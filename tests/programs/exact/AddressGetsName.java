// An initialiser prints an address, which gets its name before the other configurations use that class.
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;

public class AddressGetsName {
    @Conditional
    static boolean EARLY = Boolean.getBoolean("EARLY");

    static class Home { static final InetAddress ADDRESS = loopback(); }

    static class Banner { static final String TEXT = Home.ADDRESS.toString(); }

    static InetAddress loopback() {
        try {
            return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void main(String[] args) {
        System.out.println(Home.ADDRESS);
        if (EARLY)
            System.out.println(Banner.TEXT);
        Home.ADDRESS.getHostName();
        System.out.println(Banner.TEXT);
    }
}
