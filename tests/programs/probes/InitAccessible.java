import java.lang.reflect.Method;

public class InitAccessible {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Method M = Runnable.class.getMethods()[0];
    static class Seen { static final boolean OPEN = M.isAccessible(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.OPEN);
        M.setAccessible(true);
        p(Seen.OPEN);
    }
}
