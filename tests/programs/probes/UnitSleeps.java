import java.util.concurrent.TimeUnit;

public class UnitSleeps {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        Thread.currentThread().interrupt();
        try {
            if (A)
                TimeUnit.MILLISECONDS.sleep(1);
            if (B)
                TimeUnit.SECONDS.timedJoin(Thread.currentThread(), 1);
        } catch (InterruptedException e) {
            p("woken");
        }
        p(Thread.interrupted());
    }
}
