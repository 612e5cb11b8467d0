// Every way out of a try block leads to the same calls that cannot be shared, some of which throw.
// runs: 1
import java.util.ArrayList;
import java.util.List;

public class SameTeardown {
    @Conditional
    static boolean FAILS = Boolean.getBoolean("FAILS");
    @Conditional
    static boolean SKIPS = Boolean.getBoolean("SKIPS");
    @Conditional
    static boolean LATE = Boolean.getBoolean("LATE");
    @Conditional
    static boolean BREAKS = Boolean.getBoolean("BREAKS");

    static final List<Runnable> TEARDOWNS =
            List.of(() -> java.net.ProxySelector.setDefault(null), SameTeardown::complain);

    static void complain() {
        java.net.CookieHandler.setDefault(null);
        if (BREAKS)
            throw new UnsupportedOperationException("teardown");
    }

    static int test(boolean fails, List<String> errors) {
        try {
            if (fails)
                throw new IllegalStateException("failed");
            if (SKIPS)
                return 1;
            if (LATE)
                throw new AssertionError("late");
        } catch (IllegalStateException e) {
            errors.add(e.getMessage());
        } finally {
            for (Runnable teardown : TEARDOWNS) {
                try {
                    teardown.run();
                } catch (RuntimeException e) {
                    errors.add(e.getMessage() + " at " + e.getStackTrace()[1]);
                }
            }
            java.net.Authenticator.setDefault(null);
            complain();
        }
        return 2;
    }

    public static void main(String[] args) {
        for (boolean fails : new boolean[] {FAILS, !FAILS, LATE}) {
            List<String> errors = new ArrayList<>();
            try {
                System.out.println(test(fails, errors));
            } catch (AssertionError | RuntimeException e) {
                System.out.println(e);
            }
            System.out.println(errors);
        }
    }
}
