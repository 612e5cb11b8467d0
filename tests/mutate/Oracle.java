import java.io.File;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;

/**
 * Runs JUnit on ordinary mutants: Oracle DONE CLASS,... NAME.jar... prints "NAME TEST pass|fail|hang" for each jar and
 * test, but for the first DONE. A test that hangs cannot be stopped, so this then exits with 3.
 */
public final class Oracle {
    /** Of processor time, so that a busy machine changes nothing. The tests that end take a hundredth of it. */
    private static final long ENDLESS_NANOSECONDS = 400_000_000;

    public static void main(String[] arguments) throws Exception {
        int done = Integer.parseInt(arguments[0]);
        for (String jar : Arrays.copyOfRange(arguments, 2, arguments.length)) {
            ClassLoader loader = new URLClassLoader(new URL[] {new File(jar).toURI().toURL()});
            for (String name : arguments[1].split(",")) {
                Class<?> type = loader.loadClass(name);
                for (String test : testsOf(type)) {
                    if (done-- <= 0) {
                        run(jar.replace(".jar", " ") + name + "#" + test, Request.method(type, test));
                    }
                }
            }
        }
    }

    private static List<String> testsOf(Class<?> type) {
        return Arrays.stream(type.getMethods()).filter(method -> method.isAnnotationPresent(Test.class))
                .map(Method::getName).sorted().toList();
    }

    private static void run(String label, Request request) throws InterruptedException {
        request.getRunner();
        Thread thread = new Thread(() ->
                System.out.println(label + (new JUnitCore().run(request).wasSuccessful() ? " pass" : " fail")));
        thread.start();
        for (thread.join(50); thread.isAlive(); thread.join(50)) {
            if (ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) > ENDLESS_NANOSECONDS) {
                System.out.println(label + " hang");
                Runtime.getRuntime().halt(3);
            }
        }
    }
}
