import java.util.EnumSet;

public class InitEnumSet {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    enum Plugin {
        CACHE,
        MAIL;
        boolean on;
    }
    static class Active { static final long COUNT = EnumSet.allOf(Plugin.class).stream().filter(x -> x.on).count(); }
    public static void main(String[] args) throws Throwable {
        Plugin.CACHE.on = true;
        if (A)
            p(Active.COUNT);
        Plugin.MAIL.on = true;
        p(Active.COUNT);
    }
}
