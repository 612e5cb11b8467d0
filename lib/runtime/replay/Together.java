package vlift.runtime.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Tries many mutants in one JVM. The program's classes are initialised first, so that any later state can be put back;
 * a mutant that infects an initialiser gets a {@link FreshLoader}. What an {@link Image} does not hold could leak from
 * one mutant to the next, so results count only once the unchanged program has again had its usual outcomes.
 */
final class Together {
    private static final ClassLoader LOADER = ClassLoader.getSystemClassLoader();
    /** The mutants between two controls take this many times as long as one. */
    private static final int WORK_PER_CONTROL = 20;

    private final Suite suite;
    private final Plan plan;
    private final OwnClasses own;
    private final BitSet infectingInitialisers;
    private final Image start;
    private final List<Rehearsal> rehearsals = new ArrayList<>();

    /** Since the last control. */
    private final List<Integer> tried = new ArrayList<>();
    private final List<Note> results = new ArrayList<>();
    private long nextControl;

    Together(Suite suite, Plan plan) {
        this.suite = suite;
        this.plan = plan;
        own = new OwnClasses(plan);
        Probes.watch();
        initialise(plan.initialised);
        initialise(OwnClasses.mutated());
        infectingInitialisers = Probes.watch();
        List<Image.Root> roots = own.newlyInitialised().stream()
                .map(type -> new Image.Root(type, Shape.ofStatics(type))).toList();
        start = new Image(roots);
        for (TestClass type : plan.classes) {
            Image before = rehearsals.isEmpty() ? start : rehearsals.get(rehearsals.size() - 1).after;
            rehearsals.add(new Rehearsal(suite, type, before, roots));
        }
        for (Rehearsal rehearsal : unsteadyNow()) {
            rehearsal.isUnsteady = true;
        }
        own.newlyInitialised();
    }

    private void initialise(List<String> classes) {
        for (String name : classes) {
            Limits.begin(new Limits.Need(plan.mostSteps, 0));
            try {
                Class.forName(name, true, LOADER);
            } catch (ClassNotFoundException | Error e) {
                continue; // if that matters, a rehearsal shows it
            }
        }
        Limits.lift();
    }

    void tryMutants() {
        List<Integer> afresh = new ArrayList<>();
        for (Rehearsal rehearsal : rehearsals) {
            if (rehearsal.isUnsteady) {
                Note.about("warning", rehearsal.type.name,
                        "it has other outcomes when it runs again, which makes its mutants slow").write();
            }
        }
        for (int mutant : plan.mutants) {
            List<Note> found = infectingInitialisers.get(mutant) ? null : replay(mutant);
            if (hasInitialisedLate()) {
                control();
                return;
            }
            if (found == null) {
                afresh.add(mutant);
            } else if (!keep(mutant, found)) {
                return;
            }
        }
        if (control() && !afresh.isEmpty()) {
            tryAfresh(afresh);
        }
    }

    private void tryAfresh(List<Integer> mutants) {
        Predicate<String> isFresh = own::has;
        List<Note> differences = own.areUsedByLibraries() ? null : runAfresh(Probes.UNCHANGED, isFresh);
        if (differences == null || !differences.isEmpty()) {
            isFresh = any -> true;
            differences = runAfresh(Probes.UNCHANGED, isFresh);
        }
        if (!differences.isEmpty()) {
            Note.about("warning", differences.get(0).name(),
                    "it has another outcome under a new class loader, so some mutants get a JVM each").write();
            Note.write(mutants.stream().map(mutant -> Note.about("alone", mutant)).toList());
            return;
        }
        for (int mutant : mutants) {
            if (!keep(mutant, runAfresh(mutant, isFresh))) {
                return;
            }
        }
        control();
    }

    private void begin(int mutant) {
        Note.about("try", mutant).write();
        Probes.turnOn(mutant);
    }

    /** Null if the mutant needs a fresh start. */
    private List<Note> replay(int mutant) {
        begin(mutant);
        List<Note> found = new ArrayList<>();
        boolean isInStep = true;
        Limits.reserve(0);
        for (Rehearsal rehearsal : rehearsals) {
            if (isInStep && !rehearsal.isInfectedBy(mutant)) {
                continue;
            }
            if (rehearsal.isUnsteady) {
                return null;
            }
            Map<String, Outcome> part = isInStep ? replayPart(rehearsal, mutant) : null;
            if (part != null) {
                found.addAll(rehearsal.type.differences(mutant, part, false));
                continue;
            }
            if (isInStep) {
                rehearsal.before.restore();
            }
            found.addAll(new ClassRun(rehearsal.type).runWhole(suite, LOADER, mutant));
            boolean wasInStep = isInStep;
            isInStep = rehearsal.after.isLikeCurrent();
            if (wasInStep) {
                Limits.reserve(isInStep ? 0 : plan.mostSteps);
            }
        }
        return found;
    }

    /** Runs just the infected tests. Null if that is not enough, as when one of them changes the state. */
    private Map<String, Outcome> replayPart(Rehearsal rehearsal, int mutant) {
        Set<String> methods = rehearsal.methodsFor(mutant);
        if (methods == null) {
            return null;
        }
        rehearsal.before.restore();
        var run = new ClassRun(rehearsal.type) {
            final Set<String> missing = new HashSet<>(methods);
            boolean hasChanged;

            @Override
            void stretchEnds(String name) {
                missing.remove(TestClass.methodOf(name));
                hasChanged = hasChanged || !name.equals(type.outside) && !rehearsal.before.isCurrent();
            }
        };
        run.run(suite, LOADER, methods);
        return run.hasChanged || !run.missing.isEmpty() ? null : run.outcomes;
    }

    /** On a thread of its own, whose thread-local values would otherwise keep the classes. */
    private List<Note> runAfresh(int mutant, Predicate<String> isFresh) {
        begin(mutant);
        start.restore();
        Limits.reserve(plan.mostSteps);
        List<Note> found = new ArrayList<>();
        try (FreshLoader loader = new FreshLoader(isFresh)) {
            Thread thread = new Thread(() -> {
                for (TestClass type : plan.classes) {
                    found.addAll(new ClassRun(type).runWhole(suite, loader, mutant));
                }
            }, Thread.currentThread().getName());
            thread.setContextClassLoader(loader);
            thread.setUncaughtExceptionHandler((any, problem) -> Runtime.getRuntime().halt(1));
            thread.start();
            thread.join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return found;
    }

    /** No image has such a class, and the mutant may have had a hand in its state. The next JVM starts with it. */
    private boolean hasInitialisedLate() {
        List<Note> late = own.newlyInitialised().stream().filter(type -> Shape.ofStatics(type).slots.length > 0)
                .map(type -> Note.about("initialised", type.getName(), "")).toList();
        Note.write(late);
        return !late.isEmpty();
    }

    /** False if this JVM should end. */
    private boolean keep(int mutant, List<Note> found) {
        tried.add(mutant);
        results.addAll(found);
        results.add(Note.about("done", mutant));
        boolean isCrowded = Leftovers.areTooMany();
        return !isCrowded && System.nanoTime() - nextControl < 0 || control() && !isCrowded;
    }

    /** Hands in the results so far; or, and then it gives false, asks for a JVM for each of their mutants. */
    private boolean control() {
        boolean isSound = tried.isEmpty() || unsteadyNow().isEmpty();
        Note.write(isSound ? results : tried.stream().map(mutant -> Note.about("alone", mutant)).toList());
        tried.clear();
        results.clear();
        return isSound;
    }

    /** The classes that were steady, and in which the unchanged program now has other outcomes. */
    private List<Rehearsal> unsteadyNow() {
        long began = System.nanoTime();
        begin(Probes.UNCHANGED);
        // The second look is for tests that fail now and then.
        List<Rehearsal> found =
                rehearsals.stream().filter(each -> !each.isUnsteady && differs(each) && differs(each)).toList();
        nextControl = System.nanoTime() + WORK_PER_CONTROL * (System.nanoTime() - began);
        return found;
    }

    private boolean differs(Rehearsal rehearsal) {
        rehearsal.before.restore();
        return !new ClassRun(rehearsal.type).runWhole(suite, LOADER, Probes.UNCHANGED).isEmpty();
    }
}
