// A call that is shared changes state of the JDK or of the thread.
public class SleepClearsInterrupt {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        Thread.currentThread().interrupt();
        if (A) {
            try {
                Thread.sleep(1);
            } catch (InterruptedException e) {
                System.out.println("woken");
            }
        }
        System.out.println(Thread.currentThread().isInterrupted());
    }
}
