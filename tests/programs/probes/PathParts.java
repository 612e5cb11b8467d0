import java.nio.file.Path;
import java.util.Iterator;

public class PathParts {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        Iterator<Path> i = Path.of("a/b").iterator();
        if (A)
            i.next();
        p(i.next());
    }
}
