import java.util.HashMap;
import java.util.Map;

public class InitEnumRegisters {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    enum Code {
        ONE,
        TWO;
        static final Map<String, Code> BY_NAME = new HashMap<>();
        static {
            for (Code c : values()) BY_NAME.put(c.name(), c);
        }
    }
    static class Seen { static final int N = Code.BY_NAME.size(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.N);
        Code.BY_NAME.clear();
        p(Seen.N);
    }
}
