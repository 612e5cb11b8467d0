// Monitors are signalled under conditions with nobody waiting, and once without being held.
// runs: 2
public class Signals {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    @Conditional static boolean C = Boolean.getBoolean("C");
    private int tickets;

    synchronized int release() {
        notifyAll();
        return ++tickets;
    }

    public static void main(String[] args) {
        Signals one = new Signals();
        Signals other = new Signals();
        if (A) {
            System.out.println(one.release());
        }
        if (B) {
            System.out.println(one.release());
        }
        synchronized (C ? one : other) {
            try {
                one.notify();
            } catch (IllegalMonitorStateException e) {
                System.out.println("not held");
            }
        }
    }
}
