// A callback asks for classes by name, while others have been initialised in only some configurations.
// runs: 1
import java.io.IOException;
import java.util.List;

public class NamedClass {
    @Conditional static boolean AUDIT = Boolean.getBoolean("AUDIT");
    @Conditional static boolean METRICS = Boolean.getBoolean("METRICS");

    static int registered;

    static class Audit {
        static int number = ++registered;
    }

    static class Metrics {
        static int number = ++registered;
    }

    static class Plugin {}

    public static void main(String[] args) throws Exception {
        if (AUDIT) System.out.println(Audit.number);
        if (METRICS) System.out.println(Metrics.number);
        // The JDK's real code calls this back, so the calls in it are real too.
        java.net.ProxySelector.setDefault(new java.net.ProxySelector() {
            @Override
            public List<java.net.Proxy> select(java.net.URI uri) {
                try {
                    System.out.println(Class.forName("java.util.BitSet") + " " + Class.forName("NamedClass$Plugin"));
                } catch (ClassNotFoundException e) {
                    System.out.println(e);
                }
                throw new UnsupportedOperationException();
            }

            @Override
            public void connectFailed(java.net.URI uri, java.net.SocketAddress address, IOException failure) {}
        });
        try {
            java.net.URI.create("http://localhost:0/").toURL().openConnection().connect();
        } catch (UnsupportedOperationException | IOException e) {
            System.out.println("nothing was connected");
        }
    }
}
