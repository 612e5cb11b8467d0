import java.util.EnumMap;
import java.util.Map;

public class InitEnumSwitchMap {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    enum Plugin {
        CACHE,
        MAIL;
        int n;
    }
    static class Active {
        static final int N = new EnumMap<Plugin, Integer>(Map.of(Plugin.CACHE, 1))
                                     .keySet()
                                     .iterator()
                                     .next()
                                     .getDeclaringClass()
                                     .getEnumConstants()[1]
                                     .n;
    }
    public static void main(String[] args) throws Throwable {
        Plugin.CACHE.n = 1;
        if (A)
            p(Active.N);
        Plugin.MAIL.n = 2;
        p(Active.N);
    }
}
