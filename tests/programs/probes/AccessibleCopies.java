import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;

public class AccessibleCopies {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        Method m = Runnable.class.getMethod("run");
        if (A)
            m.setAccessible(true);
        Method[] all = Runnable.class.getMethods();
        if (B)
            AccessibleObject.setAccessible(all, true);
        p(m.isAccessible() + " " + all[0].isAccessible() + " " + Runnable.class.getMethod("run").isAccessible());
    }
}
