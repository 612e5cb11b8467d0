import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.BaseStream;

/** Runs the random programs whose seeds are its arguments. They inherit its options and its helpers. */
public class Batch {
    @Conditional static boolean A, B, C, D, E, F, G, H, I, J, K, L, M, N;

    /** Whether the program that runs may end the JVM. */
    static boolean isLast;
    /** What runs after main does so in chains: each link waits for the latch of the one before. */
    static CountDownLatch lastHook = new CountDownLatch(0);
    static CountDownLatch lastStraggler = new CountDownLatch(0);

    interface Step {
        void run() throws Exception;
    }

    public static void main(String[] args) throws Exception {
        for (int i = 0; i < args.length; i++) {
            isLast = i == args.length - 1;
            System.out.println("seed " + args[i]);
            Class.forName("P" + args[i]).getDeclaredMethod("run").invoke(null);
        }
    }

    static boolean isOn(int option) {
        return new boolean[] {A, B, C, D, E, F, G, H, I, J, K, L, M, N}[option];
    }

    static Runnable unchecked(Step step) {
        return () -> {
            try {
                step.run();
            } catch (RuntimeException e) {
                throw e;
            } catch (Exception e) {
                throw new AssertionError(e);
            }
        };
    }

    /** Hides the interrupt flag from the step, whose waits would otherwise race with it. */
    static void calmly(Step step) throws Exception {
        boolean wasInterrupted = Thread.interrupted();
        try {
            step.run();
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Prints the value, and uses it up if it is a stream of any kind. */
    static void show(Object value) {
        try {
            System.out.println(describe(value));
        } catch (Exception e) {
            System.out.println("cannot be shown: " + e.getClass());
        }
    }

    private static String describe(Object value) throws Exception {
        if (value instanceof PrintStream stream) {
            stream.println("written to it");
            return "a stream";
        } else if (value instanceof InputStream stream) {
            return "gives " + stream.read();
        } else if (value instanceof BaseStream<?, ?> stream) {
            return describe(stream.iterator());
        } else if (value instanceof Iterator<?> iterator) {
            List<String> rest = new ArrayList<>();
            while (iterator.hasNext()) {
                rest.add(describe(iterator.next()));
            }
            return rest.toString();
        } else if (value instanceof Throwable problem) {
            return problem + describe(problem.getStackTrace()) + describe(problem.getSuppressed()) + problem.getCause();
        } else if (value instanceof StackTraceElement[] frames) {
            // The JDK's frames, and those beneath main, are no promise of ours.
            return Arrays.stream(frames).filter(frame -> frame.getClassName().matches("P\\d.*")).toList().toString();
        } else if (value instanceof java.beans.FeatureDescriptor descriptor) {
            return descriptor.getName();
        } else if (value instanceof Object[] array) {
            return describe(Arrays.asList(array).iterator());
        }
        return value != null && value.getClass().isArray() ? Arrays.deepToString(new Object[] {value}) : "" + value;
    }

    /** Changes a result in place, which shows if someone else has kept it too. */
    static void spoil(Object value) {
        if (value != null && value.getClass().isArray() && Array.getLength(value) > 1) {
            Array.set(value, 0, Array.get(value, Array.getLength(value) - 1));
        } else if (value instanceof Collection<?> collection) {
            collection.clear();
        } else if (value instanceof Map<?, ?> map) {
            map.clear();
        }
    }
}
