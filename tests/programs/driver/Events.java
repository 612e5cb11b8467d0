package vlift.runtime;

/** Stands in for the runtime's, so that the test runner shows its outcomes on a plain JVM. */
public final class Events {
    public static void test(String name, String outcome, Throwable failure) {
        System.out.println(outcome + " " + name);
    }
}
