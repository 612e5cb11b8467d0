package vlift.runtime.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Runs the whole suite once, as a plain JVM would: unchanged for the census, or with one mutant. */
final class Alone {
    private static final ClassLoader LOADER = ClassLoader.getSystemClassLoader();

    private Alone() {
    }

    /** Tells the driver where it is, in case the JVM ends there. */
    private static class Announced extends ClassRun {
        Announced(TestClass type) {
            super(type);
        }

        @Override
        Limits.Need stretchBegins(String name) {
            Note.about("begins", name, type.name).write();
            return super.stretchBegins(name);
        }
    }

    private static final class Counted extends Announced {
        Counted(TestClass type) {
            super(type);
        }

        @Override
        Limits.Need stretchBegins(String name) {
            super.stretchBegins(name);
            return null;
        }

        @Override
        void stretchEnds(String name) {
            type.needs.merge(name, Limits.used(), Limits.Need::max);
        }

        @Override
        String describe(Throwable failure) {
            String message = failure.getMessage();
            return super.describe(failure) + (message == null ? "" : ": " + message);
        }

        @Override
        public void refuses(String place, String cause) {
            Note.about("refused", place, cause).write();
        }
    }

    static void takeCensus(Suite suite, Plan plan) {
        List<Note> notes = new ArrayList<>();
        Probes.watch();
        for (TestClass type : plan.classes) {
            notes.add(Note.about("class", type.name, ""));
            notes.addAll(new Counted(type).runWhole(suite, LOADER, Probes.UNCHANGED));
            for (Map.Entry<String, Limits.Need> need : type.needs.entrySet()) {
                notes.add(new Note("needs", Probes.UNCHANGED, need.getValue().steps(), need.getKey(),
                        Long.toString(need.getValue().millis())));
            }
            BitSet infecting = Probes.watch();
            infecting.stream().forEach(mutant -> notes.add(Note.about("infects", mutant)));
        }
        for (int mutant = 0; mutant < Probes.REACHED.length; mutant++) {
            if (Probes.REACHED[mutant]) {
                notes.add(Note.about("reached", mutant));
            }
        }
        for (Class<?> type : new OwnClasses(plan).newlyInitialised()) {
            notes.add(Note.about("initialised", type.getName(), ""));
        }
        notes.add(Note.about("done", Probes.UNCHANGED));
        Note.write(notes);
    }

    static void tryMutant(Suite suite, Plan plan) {
        int mutant = plan.mutants.get(0);
        List<Note> notes = new ArrayList<>();
        Probes.turnOn(mutant);
        Limits.reserve(plan.mostSteps);
        for (TestClass type : plan.classes) {
            notes.addAll(new Announced(type).runWhole(suite, LOADER, mutant));
        }
        notes.add(Note.about("done", mutant));
        Note.write(notes);
    }
}
