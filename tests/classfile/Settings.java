// Fields of each kind that can or cannot be an option.
package shop;

public class Settings {
    @interface Conditional {}

    @interface VConditional {}

    @interface NotConditional {}

    enum Mode { FAST, SAFE }

    static class Base {
        static long limit;
    }

    static class Inner extends Base {
        static boolean AUDIT;
    }

    @Conditional static boolean AUDIT;
    @VConditional Mode mode;
    @NotConditional static boolean quiet;
    static final boolean DEBUG = false;
    static int level;
    static String greeting;
    static double rate;
    static java.math.RoundingMode rounding;
    private boolean pretty, dirty;

    public void setPretty(boolean pretty) {
        this.pretty = pretty;
    }

    boolean run(String argument) {
        return quiet || pretty || dirty || Boolean.getBoolean("shop.trace") || argument.equals("--dry-run")
                || System.getenv("SHOP_HOME") == System.getProperty("shop.name", "java")
                || System.getProperty("os.name") == null;
    }
}
