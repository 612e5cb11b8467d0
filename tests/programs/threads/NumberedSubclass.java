// A subclass of Thread takes its number in the midst of its constructor.
// runs: 3

public class NumberedSubclass {
    @Conditional
    static boolean A = Boolean.getBoolean("A");
    @Conditional
    static boolean B = Boolean.getBoolean("B");

    public static void main(String[] args) {
        if (A)
            System.out.println(new Thread() {}.getName());
        if (B)
            System.out.println(new Thread(() -> {}).getName());
        System.out.println(new Thread() {}.getName());
    }
}
