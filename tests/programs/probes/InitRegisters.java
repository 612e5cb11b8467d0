import java.util.ArrayList;
import java.util.List;

public class InitRegisters {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Registry { static final List<String> ALL = new ArrayList<>(); }
    static class Plugin {
        static {
            Registry.ALL.add("p");
        }
        static void load() {}
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            Plugin.load();
        p(Registry.ALL);
        Plugin.load();
        p(Registry.ALL);
    }
}
