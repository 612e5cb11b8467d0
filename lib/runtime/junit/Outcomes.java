package vlift.junit;

import vlift.runtime.Events;

/** Tells the runtime how tests begin and end. */
final class Outcomes {
    static final String PASS = "pass";
    static final String FAIL = "fail";
    static final String SKIP = "skip";

    /** Stands for the method when a whole class fails to load, set up or tear down. */
    static final String WHOLE_CLASS = "(class)";

    private Outcomes() {}

    static String name(String className, String method) {
        return className + "#" + (method == null ? WHOLE_CLASS : method);
    }

    static void begin(String test) {
        Events.testBegins(test);
    }

    static void end(String test, String outcome, Throwable failure) {
        Events.test(test, outcome, failure);
    }
}
