// Shutdown hooks that only some configurations add, or take out again.
// runs: 2

public class OptionalHooks {
    @Conditional
    static boolean A = Boolean.getBoolean("A");
    @Conditional
    static boolean B = Boolean.getBoolean("B");
    @Conditional
    static boolean C = Boolean.getBoolean("C");
    @Conditional
    static boolean D = Boolean.getBoolean("D");

    public static void main(String[] args) {
        int[] closed = {0};
        Thread hook = new Thread(() -> System.out.println("closing " + closed[0]), "closer");
        if (A)
            Runtime.getRuntime().addShutdownHook(hook);
        if (B)
            System.out.println(Runtime.getRuntime().removeShutdownHook(hook));
        if (C)
            closed[0]++;
        if (D && !A)
            System.exit(3);
        System.out.println("done");
    }
}
