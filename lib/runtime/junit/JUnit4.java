package vlift.junit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import junit.framework.TestCase;
import org.junit.Test;
import org.junit.runner.Description;
import org.junit.runner.Request;
import org.junit.runner.RunWith;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunNotifier;

/** Runs JUnit 4 and 3 tests with JUnit's own runners. It is the notifier itself, so no listener list is involved. */
final class JUnit4 extends RunNotifier {
    private boolean hasOutcome;

    /** Gives the number of test classes. */
    static int runAll(Class<?>[] classes) {
        int found = 0;
        for (Class<?> type : classes) {
            if (type != null && holdsTests(type)) {
                found++;
                Request.aClass(type).getRunner().run(new JUnit4());
            }
        }
        return found;
    }

    private static boolean holdsTests(Class<?> type) {
        if (Modifier.isAbstract(type.getModifiers())) {
            return false;
        }
        if (type.isAnnotationPresent(RunWith.class) || TestCase.class.isAssignableFrom(type)) {
            return true;
        }
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            for (Method method : level.getDeclaredMethods()) {
                if (method.isAnnotationPresent(Test.class)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void fireTestStarted(Description test) {
        hasOutcome = false;
    }

    @Override
    public void fireTestFailure(Failure failure) {
        report(failure.getDescription(), Tests.FAIL, failure.getException());
    }

    @Override
    public void fireTestAssumptionFailed(Failure failure) {
        fireTestIgnored(failure.getDescription());
    }

    @Override
    public void fireTestIgnored(Description test) {
        if (test.isTest()) {
            report(test, Tests.SKIP, null);
            return;
        }
        for (Description child : test.getChildren()) {
            fireTestIgnored(child);
        }
    }

    @Override
    public void fireTestFinished(Description test) {
        if (!hasOutcome) {
            report(test, Tests.PASS, null);
        }
    }

    private void report(Description test, String outcome, Throwable failure) {
        hasOutcome = true;
        String method = test.getMethodName();
        Tests.report(test.getClassName(), method == null ? Tests.WHOLE_CLASS : method, outcome, failure);
    }
}
