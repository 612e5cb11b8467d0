// Lambdas and proxies initialise interfaces, and an exception fills in its trace, for only some configurations.
import java.lang.reflect.Proxy;

public class FirstUses {
    @Conditional static boolean LAMBDA = Boolean.getBoolean("LAMBDA");
    @Conditional static boolean PROXY = Boolean.getBoolean("PROXY");
    @Conditional static boolean BARE = Boolean.getBoolean("BARE");

    static int count;

    interface Task {
        int NUMBER = ++count;

        void run();

        default void twice() {}
    }

    interface Service {
        int NUMBER = ++count;

        default void serve() {}
    }

    static Task task() {
        return () -> {};
    }

    static Object proxy() {
        Class<?>[] faces = {Service.class};
        return Proxy.newProxyInstance(Service.class.getClassLoader(), faces, (self, method, all) -> null);
    }

    public static void main(String[] args) {
        Throwable failure = new Throwable() {
            @Override
            public synchronized Throwable fillInStackTrace() {
                return BARE ? this : super.fillInStackTrace();
            }
        };
        System.out.println(failure.getStackTrace().length);
        if (LAMBDA) task();
        if (PROXY) proxy();
        count += 10;
        task();
        System.out.println(count);
        proxy();
        System.out.println(count);
    }
}
