// A loader that hides all but the JDK and its host; its classes override, call back, and name a type that is missing.
// runs: 1
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;

public class PlugIns {
    @Conditional
    static boolean TAX = Boolean.getBoolean("TAX");
    @Conditional
    static boolean LOUD = Boolean.getBoolean("LOUD");
    @Conditional
    static boolean EXTRA = Boolean.getBoolean("EXTRA");

    public static class Host {
        public int base() {
            return 100;
        }

        public static int taxed(int net) {
            return TAX ? net + net / 5 : net;
        }
    }

    public static class Missing {}

    public static class Surcharge {
        static int uses;

        static int of(int price) {
            return price / 10 + uses++;
        }
    }

    public static class Plug extends Host implements IntSupplier {
        Missing unused;

        @Override
        public int base() {
            return taxed(200);
        }

        int price(Missing optional, boolean isExtra) {
            IntUnaryOperator more = net -> net + Surcharge.of(net);
            return isExtra ? more.applyAsInt(base()) : base();
        }

        @Override
        public int getAsInt() {
            return price(null, base() > 200);
        }
    }

    static class Strict extends ClassLoader {
        Strict() {
            super(null);
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolves) throws ClassNotFoundException {
            if (name.startsWith("java.") || name.equals("PlugIns$Host"))
                return Class.forName(name);
            if (!name.startsWith("PlugIns$") || name.endsWith("Missing"))
                throw new ClassNotFoundException(name);
            try (InputStream in = PlugIns.class.getResourceAsStream(name + ".class")) {
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    static int twice(Host host) {
        return host.base() > 220 ? 2 : 1;
    }

    public static void main(String[] args) throws Exception {
        for (int round = 0; round < 2; round++) {
            Object plug = Class.forName("PlugIns$Plug", true, new Strict()).getConstructor().newInstance();
            System.out.println((LOUD ? "PRICE " : "price ") + ((IntSupplier) plug).getAsInt() * twice((Host) plug));
            if (EXTRA)
                System.out.println(((IntSupplier) plug).getAsInt());
        }
    }
}
