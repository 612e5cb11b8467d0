// Reflection in lifted code has the rights of the original caller, and names it when it refuses.
import java.util.concurrent.Callable;

public class AccessRights {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean WIDEN = Boolean.getBoolean("WIDEN");

    private int own = A ? 1 : 2;

    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    @SuppressWarnings("deprecation")
    public static void main(String[] args) {
        show(() -> Integer.class.getDeclaredField(A ? "value" : "MAX_VALUE").get(7).toString().length());
        show(() -> (A ? Math.class : String.class).newInstance());
        show(() -> Object.class.getDeclaredMethod(A ? "clone" : "toString").invoke("text"));
        if (WIDEN) {
            show(() -> AccessRights.class.getDeclaredField("own").getLong(new AccessRights()));
        }
    }
}
