package vlift.runtime;

import vlift.runtime.lifecycle.Verdicts;

/** What a test runner tells the report. */
public final class Events {
    private Events() {
    }

    /** For test runners: a test has ended, with "pass", "fail" or "skip", in the running context. */
    public static void test(String name, String outcome, Throwable failure) {
        Verdicts.record(name, outcome, failure);
    }
}
