package vlift.junit;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import junit.extensions.TestDecorator;
import junit.framework.AssertionFailedError;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestListener;
import junit.framework.TestResult;
import junit.framework.TestSuite;

/** JUnit 3's suites, and a runner for a class path that has no later JUnit. */
final class JUnit3 implements Framework, TestListener {
    private final Selection selection;

    JUnit3(Selection selection) {
        this.selection = selection;
    }

    static boolean holdsTests(Class<?> type) {
        return suiteMethodOf(type) != null
                || TestCase.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers());
    }

    private static Method suiteMethodOf(Class<?> type) {
        for (Method method : type.getMethods()) {
            if (method.getName().equals("suite") && method.getParameterCount() == 0
                    && Modifier.isStatic(method.getModifiers())
                    && Test.class.isAssignableFrom(method.getReturnType())) {
                return method;
            }
        }
        return null;
    }

    /** The class's selected tests; null if there are none, or making them fails. */
    static Test selectedTests(Class<?> type, Selection selection) {
        try {
            Method suite = suiteMethodOf(type);
            Test all = suite != null ? (Test) suite.invoke(null)
                    : selection.known() != null ? suiteOf(type, selection.known()) : new TestSuite(type);
            return selection.picksMethods() ? pruned(all, type.getName(), selection) : all;
        } catch (ReflectiveOperationException | LinkageError e) {
            Throwable problem = e instanceof InvocationTargetException ? e.getCause() : e;
            Outcomes.end(Outcomes.name(type.getName(), null), Outcomes.FAIL, problem);
            return null;
        }
    }

    private static Test suiteOf(Class<?> type, Collection<String> tests) {
        TestSuite suite = new TestSuite(type.getName());
        for (String test : tests) {
            suite.addTest(TestSuite.createTest(type, test.substring(test.indexOf('#') + 1)));
        }
        return suite;
    }

    /** A decorator does not let its tests be replaced, so it stays whole if any of them is selected. */
    private static Test pruned(Test test, String holder, Selection selection) {
        if (test instanceof TestDecorator decorator) {
            return pruned(decorator.getTest(), holder, selection) == null ? null : test;
        }
        if (!(test instanceof TestSuite suite)) {
            return selection.admits(holder, test.getClass().getName(), methodOf(test)) ? test : null;
        }
        TestSuite kept = new TestSuite(suite.getName());
        for (int i = 0; i < suite.testCount(); i++) {
            Test child = pruned(suite.testAt(i), holder, selection);
            if (child != null) {
                kept.addTest(child);
            }
        }
        return kept.testCount() == 0 ? null : kept;
    }

    private static String methodOf(Test test) {
        return test instanceof TestCase single ? String.valueOf(single.getName()) : Outcomes.WHOLE_CLASS;
    }

    private static String nameOf(Test test) {
        return Outcomes.name(test.getClass().getName(), methodOf(test));
    }

    @Override
    public List<Class<?>> run(List<Class<?>> classes) {
        List<Class<?>> taken = new ArrayList<>();
        for (Class<?> type : classes) {
            if (!holdsTests(type)) {
                continue;
            }
            taken.add(type);
            Test tests = selectedTests(type, selection);
            if (tests != null && selection.admitsTags(List.of())) {
                TestResult result = new TestResult();
                result.addListener(this);
                tests.run(result);
            }
        }
        return taken;
    }

    @Override
    public void startTest(Test test) {
        Outcomes.begin(nameOf(test));
    }

    @Override
    public void addError(Test test, Throwable error) {
        Outcomes.end(nameOf(test), Outcomes.FAIL, error);
    }

    @Override
    public void addFailure(Test test, AssertionFailedError failure) {
        addError(test, failure);
    }

    /** A failure that was reported before counts for more. */
    @Override
    public void endTest(Test test) {
        Outcomes.end(nameOf(test), Outcomes.PASS, null);
    }
}
