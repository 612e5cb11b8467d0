import java.util.ArrayList;
import java.util.List;

public class InitKeepsCaught {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Probe {
        static final List<Throwable> ALL = new ArrayList<>();
        static {
            try {
                Integer.parseInt("x");
            } catch (RuntimeException e) {
                ALL.add(e);
            }
        }
    }
    static void early() {
        p(Probe.ALL.size());
    }
    public static void main(String[] args) throws Throwable {
        if (A)
            early();
        p(Probe.ALL.get(0).getStackTrace().length);
    }
}
