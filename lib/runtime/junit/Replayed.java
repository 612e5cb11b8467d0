package vlift.junit;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import vlift.runtime.replay.Replay;
import vlift.runtime.replay.Suite;

/** Takes the place of {@link Tests}, with its arguments, where mutants are replayed. Nothing is lifted then. */
public final class Replayed implements Suite {
    private final Tests tests;

    private Replayed(String[] arguments) {
        tests = new Tests(arguments);
    }

    public static void main(String[] arguments) throws IOException {
        Replay.main(new Replayed(arguments));
    }

    @Override
    public void run(ClassLoader loader, String className, Set<String> chosen, boolean allBut, Listener listener) {
        Outcomes.listener = listener;
        tests.run(Tests.load(List.of(className), loader), chosen, allBut);
    }

    /** TestNG runs all tests of a class on one instance. */
    @Override
    public boolean mustStayWhole(String className) {
        try {
            Class<?> type = Class.forName(className, false, Replayed.class.getClassLoader());
            return Tests.ordersItsTests(type) || tests.hasTestNg() && TestNg.holdsTests(type);
        } catch (ClassNotFoundException | LinkageError e) {
            return true;
        }
    }
}
