package vlift.runtime.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the driver asks of this JVM, and what earlier ones have found. */
final class Plan {
    final List<TestClass> classes = new ArrayList<>();
    final List<Integer> mutants = new ArrayList<>();
    /** The program's classes that have been initialised, in the order of their loading. */
    final List<String> initialised = new ArrayList<>();
    /** Of any one stretch. */
    long mostSteps;

    Plan(List<Note> notes) {
        Map<String, TestClass> byName = new LinkedHashMap<>();
        TestClass current = null;
        for (Note note : notes) {
            switch (note.kind()) {
                case "class" -> current = byName.computeIfAbsent(note.name(), TestClass::new);
                case "outcome" -> current.outcomes.put(note.name(), note.text().equals(Limits.CUT_OFF) ? Outcome.ENDLESS
                        : new Outcome(Outcome.Kind.values()[(int) note.number()], note.text()));
                case "needs" -> {
                    current.needs.put(note.name(), new Limits.Need(note.number(), Long.parseLong(note.text())));
                    mostSteps = Math.max(mostSteps, note.number());
                }
                case "infects" -> current.infecting.set(note.mutant());
                case "fatal" -> current.fatal.put(note.name(), note.text());
                case "initialised" -> initialised.add(note.name());
                case "try" -> mutants.add(note.mutant());
                default -> { }
            }
        }
        classes.addAll(byName.values());
    }
}
