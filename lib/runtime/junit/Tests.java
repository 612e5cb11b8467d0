package vlift.junit;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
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

    private Tests(String[] arguments) {
        selection = new Selection(arguments, 1);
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

    private void run(String[] names) {
        List<Class<?>> classes = new ArrayList<>();
        List<String> piece = List.of();
        for (String name : names) {
            List<String> lines = List.of(name.split("\n")); // see lib/run/split.c
            load(lines.get(0), classes);
            piece = lines.subList(1, lines.size());
        }
        if (!piece.isEmpty() && !classes.isEmpty() && ordersItsTests(classes.get(0))) {
            if (!piece.get(0).equals(Selection.REST)) {
                return;
            }
            piece = List.of();
        }
        selection.keepTo(piece);
        List<Class<?>> idle = new ArrayList<>(classes);
        for (Framework framework : frameworks) {
            idle.removeAll(framework.run(classes));
        }
        for (Class<?> type : classes) {
            String complaint = idle.contains(type) ? Strangers.complaintAbout(type) : null;
            complaint = complaint != null ? complaint : selection.complaintAbout(type.getName(), !idle.contains(type));
            if (complaint != null) {
                Events.refuse(type.getName(), complaint);
            }
        }
    }

    /** Such tests may build on each other, so the last piece has them all. */
    private static boolean ordersItsTests(Class<?> type) {
        for (Annotation mark : type.getAnnotations()) {
            if (ORDERING.contains(mark.annotationType().getSimpleName())) {
                return true;
            }
        }
        return false;
    }

    /** A class that does not load counts as a failure. */
    private static void load(String name, List<Class<?>> classes) {
        try {
            Class<?> type = Class.forName(name, false, Tests.class.getClassLoader());
            type.getMethods(); // links it
            classes.add(type);
        } catch (ClassNotFoundException | LinkageError problem) {
            Outcomes.end(Outcomes.name(name, null), Outcomes.FAIL, problem);
        }
    }
}
