// Stack traces show the original classes, methods and lines, whichever copy made them.
// runs: 1
import java.util.List;

public class StackTraces {
    @Conditional static boolean DEEP = Boolean.getBoolean("DEEP");
    @Conditional static boolean THROUGH = Boolean.getBoolean("THROUGH");

    static class Custom extends RuntimeException {
        Custom(String message) {
            super(message);
        }
    }

    static int fail(int depth) {
        if (depth == 0) {
            throw THROUGH ? new Custom("at " + DEEP) : new IllegalStateException();
        }
        return fail(depth - 1) + 1;
    }

    static void show(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            for (StackTraceElement frame : e.getStackTrace()) {
                System.out.println(frame);
            }
        }
    }

    public static void main(String[] args) {
        show(() -> fail(DEEP ? 2 : 0));
        show(() -> System.out.println(1 / (DEEP ? 0 : 1)));
        show(() -> List.of(1).forEach(item -> Integer.parseInt(THROUGH ? "x" : "1")));
        System.out.println(Thread.currentThread().getStackTrace()[1]);
    }
}
