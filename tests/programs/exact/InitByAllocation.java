// Unlifted code is the first to use a class that only other configurations have initialised.
import java.lang.reflect.Field;

public class InitByAllocation {
    @Conditional static boolean A = Boolean.getBoolean("A");

    static class Note {
        static {
            System.out.println("note loaded");
        }
        static void load() {}
    }

    public static void main(String[] args) throws Exception {
        Field field = sun.misc.Unsafe.class.getDeclaredField("theUnsafe");
        field.setAccessible(true);
        if (A)
            Note.load();
        System.out.println(((sun.misc.Unsafe) field.get(null)).allocateInstance(Note.class) != null);
        System.out.println(A);
    }
}
