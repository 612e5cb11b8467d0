package vlift.junit;

import vlift.runtime.Events;
import vlift.runtime.replay.Suite;

/** Tells the runtime how tests begin and end. */
final class Outcomes {
    static final String PASS = "pass";
    static final String FAIL = "fail";
    static final String SKIP = "skip";

    /** Stands for the method when a whole class fails to load, set up or tear down. */
    static final String WHOLE_CLASS = "(class)";

    /** Takes the runtime's place where mutants are replayed. */
    static Suite.Listener listener;

    private Outcomes() {}

    static String name(String className, String method) {
        return className + "#" + (method == null ? WHOLE_CLASS : method);
    }

    static void begin(String test) {
        if (listener == null) {
            Events.testBegins(test);
        } else {
            listener.begins(test);
        }
    }

    static void end(String test, String outcome, Throwable failure) {
        if (listener == null) {
            Events.test(test, outcome, failure);
        } else {
            listener.ends(test, outcome, failure);
        }
    }

    static void fixtureFails(String className, Throwable failure) {
        if (listener == null) {
            Events.fixtureFails(failure);
        } else {
            listener.ends(name(className, null), FAIL, failure);
        }
    }

    static void refuse(String place, String cause) {
        if (listener == null) {
            Events.refuse(place, cause);
        } else {
            listener.refuses(place, cause);
        }
    }
}
