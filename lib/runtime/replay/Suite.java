package vlift.runtime.replay;

import java.util.Set;

/** The test frameworks, which are on the class path. */
public interface Suite {
    /** Hears of the tests of one class. */
    interface Listener {
        void begins(String test);

        /** With "pass", "fail" or "skip". A test may end more than once, or without having begun. */
        void ends(String test, String outcome, Throwable failure);

        void refuses(String place, String cause);
    }

    /** Runs the tests with these names, less any "[1]"; or with {@code allBut}, the others. */
    void run(ClassLoader loader, String className, Set<String> tests, boolean allBut, Listener listener);

    /** Whether the class's tests may build on each other through more than static state. */
    boolean mustStayWhole(String className);
}
