import java.io.File;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;

/**
 * Runs JUnit on ordinary mutants: Oracle DONE CLASS,... NAME.jar... prints "NAME TEST pass|fail|hang" for each jar and
 * test, but for the first DONE. A test that hangs cannot be stopped, so this then exits with 3.
 */
public final class Oracle {
    /** Of processor time, so that a busy machine changes nothing. The tests that end take a hundredth of it. */
    private static final long ENDLESS_NANOSECONDS = 400_000_000;
    private static final ExecutorService WORKER = Executors.newSingleThreadExecutor();

    private static long worker;

    public static void main(String[] arguments) throws Exception {
        worker = WORKER.submit(() -> Thread.currentThread().getId()).get();
        int done = Integer.parseInt(arguments[0]);
        for (String jar : Arrays.copyOfRange(arguments, 2, arguments.length)) {
            ClassLoader loader = new URLClassLoader(new URL[] {new File(jar).toURI().toURL()});
            for (String name : arguments[1].split(",")) {
                Class<?> type = loader.loadClass(name);
                for (Description each : Request.aClass(type).getRunner().getDescription().getChildren()) {
                    String test = each.getMethodName();
                    if (done-- <= 0) {
                        run(jar.replace(".jar", " ") + name + "#" + test, Request.method(type, test));
                    }
                }
            }
        }
        WORKER.shutdown();
    }

    private static void run(String label, Request request) throws Exception {
        request.getRunner();
        long start = ManagementFactory.getThreadMXBean().getThreadCpuTime(worker);
        Future<Boolean> passes = WORKER.submit(() -> new JUnitCore().run(request).wasSuccessful());
        while (ManagementFactory.getThreadMXBean().getThreadCpuTime(worker) - start < ENDLESS_NANOSECONDS) {
            try {
                System.out.println(label + (passes.get(50, TimeUnit.MILLISECONDS) ? " pass" : " fail"));
                return;
            } catch (TimeoutException e) {
                continue;
            }
        }
        System.out.println(label + " hang");
        Runtime.getRuntime().halt(3);
    }
}
