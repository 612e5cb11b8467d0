import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

public class InitProxyHandler {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Counting implements InvocationHandler {
        int n;
        public Object invoke(Object o, Method m, Object[] a) {
            return n;
        }
    }
    static final Counting H = new Counting();
    static final Object P =
            Proxy.newProxyInstance(ClassLoader.getSystemClassLoader(), new Class<?>[] {Runnable.class}, H);
    static class Seen { static final int N = ((Counting) Proxy.getInvocationHandler(P)).n; }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        H.n++;
        p(Seen.N);
    }
}
