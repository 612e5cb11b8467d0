public class InitThreadName {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Owner { static final String NAME = Thread.currentThread().getName(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Owner.NAME);
        Thread.currentThread().setName("late");
        p(Owner.NAME);
    }
}
