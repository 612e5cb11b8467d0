package vlift.junit;

import java.util.List;

/** A test framework on the class path. Its own runner does the work, and the outcomes go to {@link Outcomes}. */
interface Framework {
    /** Runs the selected tests of these classes, and gives the classes that hold tests of its kind, selected or not. */
    List<Class<?>> run(List<Class<?>> classes);
}
