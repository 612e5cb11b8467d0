package vlift.junit;

import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the tests of the JUnit Platform's engines, on one thread and with no listener but this. */
final class JUnit5 implements TestExecutionListener {
    private final TestPlan plan;

    private JUnit5(TestPlan plan) {
        this.plan = plan;
    }

    /** Gives 1 when there are tests, else 0. */
    static int runAll(Class<?>[] classes) {
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request()
                .filters(EngineFilter.excludeEngines("junit-vintage")) // JUnit4 runs those
                .configurationParameter("junit.jupiter.execution.parallel.enabled", "false");
        for (Class<?> type : classes) {
            if (type != null) {
                request.selectors(DiscoverySelectors.selectClass(type));
            }
        }
        Launcher launcher = LauncherFactory.create(
                LauncherConfig.builder().enableTestExecutionListenerAutoRegistration(false).build());
        TestPlan plan = launcher.discover(request.build());
        launcher.execute(plan, new JUnit5(plan));
        return plan.containsTests() ? 1 : 0;
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        if (test.isTest() || test.getSource().orElse(null) instanceof MethodSource) {
            report(test, Tests.SKIP, null);
            return;
        }
        for (TestIdentifier child : plan.getChildren(test)) {
            executionSkipped(child, reason);
        }
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getStatus() == TestExecutionResult.Status.FAILED) {
            report(test, Tests.FAIL, result.getThrowable().orElse(null));
        } else if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
            executionSkipped(test, "");
        } else if (test.isTest()) {
            report(test, Tests.PASS, null);
        }
    }

    private void report(TestIdentifier test, String outcome, Throwable failure) {
        String suffix = invocationNumbers(test.getUniqueId());
        for (TestIdentifier level = test; level != null; level = plan.getParent(level).orElse(null)) {
            TestSource source = level.getSource().orElse(null);
            if (source instanceof MethodSource) {
                MethodSource method = (MethodSource) source;
                Tests.report(method.getClassName(), method.getMethodName() + suffix, outcome, failure);
                return;
            }
            if (source instanceof ClassSource) {
                String method = test.isTest() ? test.getLegacyReportingName() : Tests.WHOLE_CLASS;
                Tests.report(((ClassSource) source).getClassName(), method, outcome, failure);
                return;
            }
        }
        Tests.report(test.getDisplayName(), Tests.WHOLE_CLASS, outcome, failure);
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
