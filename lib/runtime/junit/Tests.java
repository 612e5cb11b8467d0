package vlift.junit;

/**
 * The program that vtest runs, lifted like any other. Its arguments are the frameworks to use ("4", "5" or "45"),
 * and then the classes that may hold tests. Outcomes go to the runtime, so this prints nothing.
 */
public final class Tests {
    static final String PASS = "pass";
    static final String FAIL = "fail";
    static final String SKIP = "skip";

    /** Stands for the method when a whole class fails to set up or tear down. */
    static final String WHOLE_CLASS = "(class)";

    private Tests() {}

    public static void main(String[] arguments) {
        Class<?>[] classes = new Class<?>[arguments.length - 1];
        for (int i = 0; i < classes.length; i++) {
            classes[i] = load(arguments[i + 1]);
        }
        int found = 0;
        if (arguments[0].contains("4")) {
            found += JUnit4.runAll(classes);
        }
        if (arguments[0].contains("5")) {
            found += JUnit5.runAll(classes);
        }
        if (found == 0) {
            System.err.println("vtest: the selected classes hold no test");
        }
        // A test may have left threads behind.
        System.exit(found == 0 ? 2 : 0);
    }

    static void report(String className, String method, String outcome, Throwable failure) {
        vlift.runtime.Events.test(className + "#" + method, outcome, failure);
    }

    /** Gives null for a class that does not load, which counts as a failure. */
    private static Class<?> load(String name) {
        try {
            Class<?> type = Class.forName(name, false, Tests.class.getClassLoader());
            type.getMethods(); // links it
            return type;
        } catch (ClassNotFoundException | LinkageError problem) {
            report(name, WHOLE_CLASS, FAIL, problem);
            return null;
        }
    }
}
