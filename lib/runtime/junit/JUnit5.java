package vlift.junit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the tests of the JUnit Platform's engines, on one thread and with no listener but ours. */
final class JUnit5 implements Framework {
    private final Selection selection;
    /** For {@link Selection#known}: the methods of each name. */
    private final Map<String, Set<UniqueIdSelector>> methods = new HashMap<>();
    private final Launcher launcher = LauncherFactory.create(
            LauncherConfig.builder().enableTestExecutionListenerAutoRegistration(false).build());

    JUnit5(Selection selection) {
        this.selection = selection;
    }

    @Override
    public List<Class<?>> run(List<Class<?>> classes) {
        Choice choice = new Choice(classes);
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request()
                .filters(EngineFilter.excludeEngines("junit-vintage", "testng"), choice) // they have runners here
                .configurationParameter("junit.jupiter.execution.parallel.enabled", "false");
        if (!selection.tags.isEmpty()) {
            request.filters(TagFilter.includeTags(selection.tags));
        }
        if (!selection.excludedTags.isEmpty()) {
            request.filters(TagFilter.excludeTags(selection.excludedTags));
        }
        if (selection.known() != null && methods.keySet().containsAll(selection.known())) {
            for (String test : selection.known()) {
                request.selectors(new ArrayList<>(methods.get(test)));
            }
        } else {
            for (Class<?> type : classes) {
                request.selectors(DiscoverySelectors.selectClass(type));
            }
        }
        Listener listener = new Listener();
        try {
            listener.plan = launcher.discover(request.build());
            if (!choice.taken.isEmpty()) {
                launcher.execute(listener.plan, listener);
            }
        } catch (RuntimeException | Error problem) {
            // The platform lets an OutOfMemoryError through, and any trouble in finding the tests.
            String test = listener.running != null ? listener.running : Outcomes.name(classes.get(0).getName(), null);
            Outcomes.end(test, Outcomes.FAIL, problem);
            return classes;
        }
        return choice.taken;
    }

    /** Sees every test before the other filters do. */
    private final class Choice implements PostDiscoveryFilter {
        final List<Class<?>> taken = new ArrayList<>();
        private final List<Class<?>> classes;

        Choice(List<Class<?>> classes) {
            this.classes = classes;
        }

        @Override
        public FilterResult apply(TestDescriptor test) {
            if (!test.isTest() && !test.mayRegisterTests()) {
                return FilterResult.included(null);
            }
            Class<?> holder = holderOf(test);
            if (!taken.contains(holder)) {
                taken.add(holder);
            }
            if (!(test.getSource().orElse(null) instanceof MethodSource method)) {
                return FilterResult.included(null);
            }
            if (Outcomes.listener != null) {
                methods.computeIfAbsent(Outcomes.name(method.getClassName(), method.getMethodName()),
                        any -> new HashSet<>()).add(DiscoverySelectors.selectUniqueId(test.getUniqueId()));
            }
            return FilterResult.includedIf(
                    selection.admits(holder.getName(), method.getClassName(), method.getMethodName()));
        }

        private Class<?> holderOf(TestDescriptor test) {
            for (TestDescriptor level = test; level != null; level = level.getParent().orElse(null)) {
                if (level.getSource().orElse(null) instanceof ClassSource source
                        && classes.contains(source.getJavaClass())) {
                    return source.getJavaClass();
                }
            }
            return classes.get(0);
        }
    }

    private static final class Listener implements TestExecutionListener {
        TestPlan plan;
        String running;

        @Override
        public void executionStarted(TestIdentifier test) {
            if (test.isTest()) {
                running = nameOf(test);
                Outcomes.begin(running);
            }
        }

        @Override
        public void executionSkipped(TestIdentifier test, String reason) {
            if (test.isTest() || test.getSource().orElse(null) instanceof MethodSource) {
                Outcomes.end(nameOf(test), Outcomes.SKIP, null);
                return;
            }
            for (TestIdentifier child : plan.getChildren(test)) {
                executionSkipped(child, reason);
            }
        }

        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (result.getStatus() == TestExecutionResult.Status.FAILED) {
                Outcomes.end(nameOf(test), Outcomes.FAIL, result.getThrowable().orElse(null));
            } else if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
                executionSkipped(test, "");
            } else if (test.isTest()) {
                Outcomes.end(nameOf(test), Outcomes.PASS, null);
            }
            running = null;
        }

        private String nameOf(TestIdentifier test) {
            for (TestIdentifier level = test; level != null; level = plan.getParent(level).orElse(null)) {
                TestSource source = level.getSource().orElse(null);
                if (source instanceof MethodSource method) {
                    String numbers = invocationNumbers(test.getUniqueId());
                    return Outcomes.name(method.getClassName(), method.getMethodName() + numbers);
                }
                if (source instanceof ClassSource type) {
                    return Outcomes.name(type.getClassName(), test.isTest() ? test.getLegacyReportingName() : null);
                }
            }
            return Outcomes.name(test.getDisplayName(), null);
        }

        /** Gives "[2]" for the second invocation of a parameterised, repeated or dynamic test; its id holds ":#2]". */
        private static String invocationNumbers(String id) {
            String numbers = "";
            for (int at = id.indexOf(":#"); at >= 0; at = id.indexOf(":#", at + 1)) {
                numbers += "[" + id.substring(at + 2, id.indexOf(']', at) + 1);
            }
            return numbers;
        }
    }
}
