import java.io.ObjectStreamClass;
import java.io.Serializable;

public class InitByStreamClass {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Note implements Serializable {
        private static final long serialVersionUID = 1;
        static {
            p("loaded");
        }
        static void load() {}
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            Note.load();
        p(ObjectStreamClass.lookup(Note.class).getSerialVersionUID());
    }
}
