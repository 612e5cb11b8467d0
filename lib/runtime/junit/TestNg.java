package vlift.junit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.testng.IMethodInstance;
import org.testng.IMethodInterceptor;
import org.testng.ITestContext;
import org.testng.ITestNGListener;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;
import org.testng.TestListenerAdapter;
import org.testng.TestNG;
import org.testng.annotations.Factory;
import org.testng.annotations.Test;

/** Runs TestNG's tests, without its reporters. */
final class TestNg implements Framework {
    private final Selection selection;

    TestNg(Selection selection) {
        this.selection = selection;
    }

    @Override
    public List<Class<?>> run(List<Class<?>> classes) {
        List<Class<?>> taken = new ArrayList<>();
        for (Class<?> type : classes) {
            if (holdsTests(type)) {
                taken.add(type);
            }
        }
        try {
            if (!taken.isEmpty()) {
                runnerFor(taken).run();
            }
        } catch (RuntimeException | LinkageError problem) {
            Outcomes.end(Outcomes.name(taken.get(0).getName(), null), Outcomes.FAIL, problem);
        }
        return taken;
    }

    private TestNG runnerFor(List<Class<?>> classes) {
        TestNG runner = new TestNG(false);
        runner.setVerbose(0);
        runner.setTestClasses(classes.toArray(new Class<?>[0]));
        runner.addListener((ITestNGListener) new Listener());
        if (selection.picksMethods()) {
            runner.setMethodInterceptor(new Choice());
        }
        if (!selection.tags.isEmpty()) {
            runner.setGroups(String.join(",", selection.tags));
        }
        if (!selection.excludedTags.isEmpty()) {
            runner.setExcludedGroups(String.join(",", selection.excludedTags));
        }
        return runner;
    }

    static boolean holdsTests(Class<?> type) {
        if (Modifier.isAbstract(type.getModifiers())) {
            return false;
        }
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            if (level.isAnnotationPresent(Test.class)) {
                return true;
            }
            for (Method method : level.getDeclaredMethods()) {
                if (method.isAnnotationPresent(Test.class) || method.isAnnotationPresent(Factory.class)) {
                    return true;
                }
            }
        }
        return false;
    }

    private final class Choice implements IMethodInterceptor {
        /** A test that is selected brings those that it depends on. */
        @Override
        public List<IMethodInstance> intercept(List<IMethodInstance> all, ITestContext context) {
            List<ITestNGMethod> wanted = new ArrayList<>();
            for (IMethodInstance each : all) {
                String className = each.getMethod().getTestClass().getName();
                if (selection.admits(className, className, each.getMethod().getMethodName())) {
                    wanted.add(each.getMethod());
                }
            }
            for (int i = 0; i < wanted.size(); i++) {
                for (IMethodInstance each : all) {
                    if (!wanted.contains(each.getMethod()) && dependsOn(wanted.get(i), each.getMethod())) {
                        wanted.add(each.getMethod());
                    }
                }
            }
            List<IMethodInstance> kept = new ArrayList<>();
            for (IMethodInstance each : all) {
                if (wanted.contains(each.getMethod())) {
                    kept.add(each);
                }
            }
            return kept;
        }

        private boolean dependsOn(ITestNGMethod test, ITestNGMethod other) {
            for (String name : test.getMethodsDependedUpon()) {
                if (name.endsWith("." + other.getMethodName())) {
                    return true;
                }
            }
            return !java.util.Collections.disjoint(List.of(test.getGroupsDependedUpon()), List.of(other.getGroups()));
        }
    }

    private static final class Listener extends TestListenerAdapter {
        private static String nameOf(ITestResult test) {
            return Outcomes.name(test.getTestClass().getName(), test.getMethod().getMethodName());
        }

        @Override
        public void onTestStart(ITestResult test) {
            Outcomes.begin(nameOf(test));
        }

        @Override
        public void onTestSuccess(ITestResult test) {
            Outcomes.end(nameOf(test), Outcomes.PASS, null);
        }

        @Override
        public void onTestFailedButWithinSuccessPercentage(ITestResult test) {
            onTestSuccess(test);
        }

        @Override
        public void onTestFailure(ITestResult test) {
            Outcomes.end(nameOf(test), Outcomes.FAIL, test.getThrowable());
        }

        @Override
        public void onTestSkipped(ITestResult test) {
            Outcomes.end(nameOf(test), Outcomes.SKIP, null);
        }

        /** TestNG only skips the tests whose fixture has failed. */
        @Override
        public void onConfigurationFailure(ITestResult fixture) {
            Outcomes.fixtureFails(fixture.getTestClass().getName(), fixture.getThrowable());
        }
    }
}
