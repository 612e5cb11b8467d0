// A hook that only some configurations have, when it is added twice and when sharing pauses.

public class HookBeforeUnknown {
    @Conditional
    static boolean A = Boolean.getBoolean("A");
    @Conditional
    static boolean B = Boolean.getBoolean("B");
    @Conditional
    static boolean C = Boolean.getBoolean("C");

    public static void main(String[] args) throws Exception {
        Thread hook = new Thread(() -> System.out.println("closing"), "closer");
        if (A)
            Runtime.getRuntime().addShutdownHook(hook);
        try {
            if (B)
                Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
        System.out.println(new ProcessBuilder("true").start().waitFor());
        if (C)
            System.out.println(Runtime.getRuntime().removeShutdownHook(hook));
    }
}
