import java.util.Properties;

public class InitReadsHeldProperties {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Mode { static final String NAME = System.getProperty("mode", "none"); }
    public static void main(String[] args) throws Throwable {
        Properties all = System.getProperties();
        if (A)
            p(Mode.NAME);
        all.put("mode", "late");
        p(Mode.NAME);
    }
}
