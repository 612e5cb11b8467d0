import java.util.logging.Logger;

public class LoggerParent {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        Logger outer = A ? Logger.getLogger("shop") : null;
        Logger inner = Logger.getLogger("shop.cart");
        p(inner.getParent().getName());
        p(outer == null);
    }
}
