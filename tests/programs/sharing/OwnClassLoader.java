// The program's own loader defines a class at run time, whose code calls back into the host's conditional code.
// runs: 1
import java.io.IOException;
import java.io.InputStream;

public class OwnClassLoader {
    @Conditional
    static boolean WHOLESALE = Boolean.getBoolean("WHOLESALE");
    @Conditional
    static boolean SALE = Boolean.getBoolean("SALE");
    @Conditional
    static boolean REDUCED_TAX = Boolean.getBoolean("REDUCED_TAX");
    @Conditional
    static boolean EURO = Boolean.getBoolean("EURO");
    @Conditional
    static boolean SHOUT = Boolean.getBoolean("SHOUT");
    @Conditional
    static boolean PREFIX = Boolean.getBoolean("PREFIX");
    @Conditional
    static boolean SUMMARY = Boolean.getBoolean("SUMMARY");
    @Conditional
    static boolean SHOW_LOADER = Boolean.getBoolean("SHOW_LOADER");

    public interface Host {
        int price(String article);

        void log(String message);
    }

    public interface Extension {
        int run(Host host);
    }

    public static class PriceList implements Extension {
        @Override
        public int run(Host host) {
            int total = 0;
            for (String article : new String[] {"kettle", "teapot", "strainer"}) {
                int price = host.price(article);
                host.log(article + (price > 1_000 ? " is dear at " : " costs ") + price);
                total += price;
            }
            return total;
        }
    }

    static class ExtensionLoader extends ClassLoader {
        ExtensionLoader() {
            super("extensions", OwnClassLoader.class.getClassLoader());
        }

        Class<?> define(String name) throws IOException {
            try (InputStream in = getParent().getResourceAsStream(name + ".class")) {
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            }
        }
    }

    static class Shop implements Host {
        int messages;

        @Override
        public int price(String article) {
            int net = article.length() * (WHOLESALE ? 110 : 150);
            if (SALE)
                net -= net / 5;
            return net + net * (REDUCED_TAX ? 7 : 19) / 100;
        }

        @Override
        public void log(String message) {
            messages++;
            System.out.println((PREFIX ? "[extension] " : "") + message + (SHOUT ? "!" : ""));
        }
    }

    public static void main(String[] args) throws Exception {
        Class<?> type = new ExtensionLoader().define("OwnClassLoader$PriceList");
        Extension extension = (Extension) type.getConstructor().newInstance();
        Shop shop = new Shop();
        int total = extension.run(shop);
        System.out.println("total " + total + (EURO ? " EUR" : " USD"));
        if (SUMMARY)
            System.out.println(shop.messages + " messages");
        if (SHOW_LOADER)
            System.out.println("defined by " + type.getClassLoader().getName());
    }
}
