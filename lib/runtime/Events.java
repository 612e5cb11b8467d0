package vlift.runtime;

import vlift.runtime.jni.Native;
import vlift.runtime.lifecycle.Steps;
import vlift.runtime.lifecycle.Turns;
import vlift.runtime.lifecycle.Verdicts;

/** What a test runner asks of the run, and tells the report. Each holds for the running context. */
public final class Events {
    private Events() {
    }

    /** The classes to run next, together; null when there are none. Those before them have ended. */
    public static String[] nextClasses() {
        Steps.restart(null);
        return Turns.next();
    }

    /** A test that begins and never ends has failed. */
    public static void testBegins(String name) {
        Steps.restart(name);
        Turns.testBegins(name);
    }

    /** A test has ended, with "pass", "fail" or "skip". */
    public static void test(String name, String outcome, Throwable failure) {
        Steps.restart(null);
        Verdicts.test(name, outcome, failure);
    }

    /** Something has failed that is no test, and that the framework blames on none. */
    public static void fixtureFails(Throwable failure) {
        Verdicts.fixtureFails(failure);
    }

    /** Mutated code has begun a call or an iteration. The answer says whether it may go on. */
    public static int step() {
        return Steps.take();
    }

    /** Mutated code has come to the place of the mutant with this number. */
    public static void reaches(int mutant) {
        Steps.reach(mutant);
    }

    /** The tests cannot be run as they were asked for. This ends the job. */
    public static void refuse(String place, String cause) {
        Native.refuse(place, cause);
    }
}
