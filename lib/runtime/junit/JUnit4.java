package vlift.junit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.junit.internal.runners.JUnit38ClassRunner;
import org.junit.runner.Description;
import org.junit.runner.Request;
import org.junit.runner.RunWith;
import org.junit.runner.Runner;
import org.junit.runner.manipulation.Filter;
import org.junit.runner.manipulation.NoTestsRemainException;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunNotifier;

/** Runs JUnit 4 and 3 tests with JUnit 4's runners. */
final class JUnit4 implements Framework {
    private final Selection selection;

    JUnit4(Selection selection) {
        this.selection = selection;
    }

    @Override
    public List<Class<?>> run(List<Class<?>> classes) {
        List<Class<?>> taken = new ArrayList<>();
        for (Class<?> type : classes) {
            if (JUnit3.holdsTests(type) || holdsTests(type)) {
                taken.add(type);
                run(type);
            }
        }
        return taken;
    }

    private void run(Class<?> type) {
        Runner runner = runnerFor(type);
        try {
            if (runner != null && (selection.picksMethods() && !isPruned(type) || selection.picksTags())) {
                new Choice(type).apply(runner);
            }
        } catch (NoTestsRemainException e) {
            return;
        }
        if (runner != null) {
            runner.run(new Notifier());
        }
    }

    /** JUnit filters only the top level of a JUnit 3 suite. */
    private boolean isPruned(Class<?> type) {
        return selection.picksMethods() && !type.isAnnotationPresent(RunWith.class) && JUnit3.holdsTests(type);
    }

    private Runner runnerFor(Class<?> type) {
        if (!isPruned(type)) {
            return Request.aClass(type).getRunner();
        }
        junit.framework.Test tests = JUnit3.selectedTests(type, selection);
        return tests == null ? null : new JUnit38ClassRunner(tests);
    }

    private static boolean holdsTests(Class<?> type) {
        if (Modifier.isAbstract(type.getModifiers())) {
            return false;
        }
        if (type.isAnnotationPresent(RunWith.class)) {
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

    /** As getMethodName, whose regular expression costs more than many a test. */
    private static String methodOf(Description test) {
        String name = test.getDisplayName();
        int end = name.endsWith(")") ? name.lastIndexOf('(') : -1;
        return end < 0 ? null : name.substring(0, end);
    }

    private final class Choice extends Filter {
        private final Class<?> holder;

        Choice(Class<?> holder) {
            this.holder = holder;
        }

        @Override
        public boolean shouldRun(Description test) {
            boolean any = false;
            for (Description child : test.getChildren()) {
                any |= shouldRun(child);
            }
            String method = methodOf(test);
            return any || method != null && test.isTest()
                    && selection.admits(holder.getName(), test.getClassName(), method)
                    && (!selection.picksTags() || selection.admitsTags(categoriesOf(test)));
        }

        private List<String> categoriesOf(Description test) {
            List<String> names = new ArrayList<>();
            Class<?> type = test.getTestClass();
            Category ofClass = type == null ? null : type.getAnnotation(Category.class);
            for (Category mark : new Category[] {test.getAnnotation(Category.class), ofClass}) {
                for (Class<?> category : mark == null ? new Class<?>[0] : mark.value()) {
                    addWithSupertypes(category, names);
                }
            }
            return names;
        }

        private void addWithSupertypes(Class<?> category, List<String> names) {
            if (category == null) {
                return;
            }
            names.add(category.getName());
            names.add(category.getSimpleName());
            addWithSupertypes(category.getSuperclass(), names);
            for (Class<?> each : category.getInterfaces()) {
                addWithSupertypes(each, names);
            }
        }

        @Override
        public String describe() {
            return "the tests that vtest selects";
        }
    }

    /** It is the notifier itself, so no listener list is involved. */
    private static final class Notifier extends RunNotifier {
        /** A failure counts for more than the pass that follows it, but a skip does not. */
        private boolean isSkipped;

        private static String nameOf(Description test) {
            return Outcomes.name(test.getClassName(), methodOf(test));
        }

        @Override
        public void fireTestStarted(Description test) {
            isSkipped = false;
            Outcomes.begin(nameOf(test));
        }

        @Override
        public void fireTestFailure(Failure failure) {
            Outcomes.end(nameOf(failure.getDescription()), Outcomes.FAIL, failure.getException());
        }

        @Override
        public void fireTestAssumptionFailed(Failure failure) {
            fireTestIgnored(failure.getDescription());
        }

        @Override
        public void fireTestIgnored(Description test) {
            if (test.isTest()) {
                isSkipped = true;
                Outcomes.end(nameOf(test), Outcomes.SKIP, null);
            }
            for (Description child : test.getChildren()) {
                fireTestIgnored(child);
            }
        }

        @Override
        public void fireTestFinished(Description test) {
            if (!isSkipped) {
                Outcomes.end(nameOf(test), Outcomes.PASS, null);
            }
        }
    }
}
