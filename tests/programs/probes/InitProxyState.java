import java.lang.reflect.Proxy;
import java.util.function.IntSupplier;

public class InitProxyState {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final int[] BOX = {1};
    static IntSupplier box(int[] b) {
        return (IntSupplier) Proxy.newProxyInstance(
                ClassLoader.getSystemClassLoader(), new Class<?>[] {IntSupplier.class}, (o, m, a) -> b[0]);
    }
    static final IntSupplier READ = box(BOX);
    static class Seen { static final int N = READ.getAsInt(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        BOX[0] = 2;
        p(Seen.N);
    }
}
