import java.util.Objects;
import java.util.function.Supplier;

public class ConcatReference {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        StringBuilder seen = new StringBuilder();
        Supplier<Object> s = seen::reverse;
        seen.append("ab");
        if (A)
            Objects.requireNonNullElseGet(null, s);
        p(seen);
    }
}
