import java.beans.PropertyDescriptor;

public class InitReadsBean {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static class Bean {
        public int getX() {
            return 1;
        }
    }
    static final PropertyDescriptor[] ALL = new PropertyDescriptor[1];
    static class Seen { static final String NAME = ALL[0].getDisplayName(); }
    public static void main(String[] args) throws Throwable {
        ALL[0] = new PropertyDescriptor("x", Bean.class, "getX", null);
        if (A)
            p(Seen.NAME);
        ALL[0].setDisplayName("late");
        p(Seen.NAME);
    }
}
