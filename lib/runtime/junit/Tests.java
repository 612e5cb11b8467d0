package vlift.junit;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import vlift.runtime.Events;

/**
 * The program that vtest runs, lifted like any other. Its arguments are the frameworks to use, as in "4,5,testng", and
 * then a {@link Selection}. The runtime names the classes and takes the outcomes, so this prints nothing.
 */
public final class Tests {
    private static final List<String> ORDERING = List.of("FixMethodOrder", "TestMethodOrder", "TestInstance");

    private final List<Framework> frameworks = new ArrayList<>();
    private final Selection selection;
    private final boolean hasTestNg;

    Tests(String[] arguments) {
        selection = new Selection(arguments, 1);
        hasTestNg = arguments[0].contains("testng");
        for (String name : arguments[0].split(",")) {
            frameworks.add(switch (name) {
                case "3" -> new JUnit3(selection);
                case "4" -> new JUnit4(selection);
                case "5" -> new JUnit5(selection);
                default -> new TestNg(selection);
            });
        }
    }

    /** This stays in plain code, so that no lifted frame outlasts the class that needed it. */
    public static void main(String[] arguments) {
        Tests tests = new Tests(arguments);
        for (String[] names = Events.nextClasses(); names != null; names = Events.nextClasses()) {
            tests.run(names);
        }
        // A test may have left threads behind.
        System.exit(0);
    }

    /** A piece of a class is its name, and on further lines its one test, or "!" and the tests of the other pieces. */
    private void run(String[] units) {
        List<String> names = new ArrayList<>();
        List<String> piece = List.of();
        for (String unit : units) {
            List<String> lines = List.of(unit.split("\n")); // see lib/run/split.c
            names.add(lines.get(0));
            piece = lines.subList(1, lines.size());
        }
        List<Class<?>> classes = load(names, Tests.class.getClassLoader());
        boolean isRest = piece.isEmpty() || piece.get(0).equals("!");
        if (piece.isEmpty() || classes.isEmpty() || !ordersItsTests(classes.get(0))) {
            run(classes, piece, isRest);
        } else if (isRest) {
            run(classes, List.of(), true); // the last piece has them all
        }
    }

    /** Runs these tests, or all but these. */
    void run(List<Class<?>> classes, Collection<String> tests, boolean allBut) {
        selection.keepTo(tests, allBut);
        List<Class<?>> idle = new ArrayList<>(classes);
        for (Framework framework : frameworks) {
            idle.removeAll(framework.run(classes));
        }
        for (Class<?> type : classes) {
            String complaint = idle.contains(type) ? Strangers.complaintAbout(type) : null;
            complaint = complaint != null ? complaint : selection.complaintAbout(type.getName(), !idle.contains(type));
            if (complaint != null) {
                Outcomes.refuse(type.getName(), complaint);
            }
        }
    }

    /** Such tests may build on each other. */
    static boolean ordersItsTests(Class<?> type) {
        for (Annotation mark : type.getAnnotations()) {
            if (ORDERING.contains(mark.annotationType().getSimpleName())) {
                return true;
            }
        }
        return false;
    }

    boolean hasTestNg() {
        return hasTestNg;
    }

    /** A class that does not load counts as a failure. */
    static List<Class<?>> load(List<String> names, ClassLoader loader) {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : names) {
            try {
                Class<?> type = Class.forName(name, false, loader);
                type.getMethods(); // links it
                classes.add(type);
            } catch (ClassNotFoundException | LinkageError problem) {
                Outcomes.end(Outcomes.name(name, null), Outcomes.FAIL, problem);
            }
        }
        return classes;
    }
}
