package vlift.runtime.replay;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One run of a test class, in stretches: each test is one, and so is what lies between two. */
class ClassRun implements Suite.Listener {
    final TestClass type;
    final Map<String, Outcome> outcomes = new LinkedHashMap<>();
    private String stretch;
    private boolean wasCutOutside;

    ClassRun(TestClass type) {
        this.type = type;
    }

    /** Gives the outcomes that are not the census's, as those of this mutant. */
    final List<Note> runWhole(Suite suite, ClassLoader loader, int mutant) {
        run(suite, loader, null);
        return type.differences(mutant, outcomes, true);
    }

    /** Runs the chosen methods, or all for null. */
    final void run(Suite suite, ClassLoader loader, Set<String> chosen) {
        Set<String> fatal = new HashSet<>();
        for (Map.Entry<String, String> test : type.fatal.entrySet()) {
            fatal.add(TestClass.methodOf(test.getKey()));
            outcomes.put(test.getKey(),
                    test.getValue().equals(Limits.CUT_OFF) ? Outcome.ENDLESS : Outcome.failure(test.getValue()));
        }
        if (fatal.contains(type.outside)) {
            return;
        }
        enter(type.outside);
        try {
            suite.run(loader, type.name, chosen == null ? fatal : chosen, chosen == null, this);
        } catch (RuntimeException | Error problem) {
            ends(stretch, "fail", problem);
        }
        if (wasCutOutside || Limits.hasCutOff()) {
            outcomes.put(type.outside, Outcome.ENDLESS);
        }
        enter(null);
        Limits.lift();
        Thread.interrupted();
    }

    /** Gives what the unchanged program needs for it, or null for no limit. */
    Limits.Need stretchBegins(String name) {
        Limits.Need need = type.needs.get(name);
        return need != null ? need : type.needs.values().stream().reduce(Limits.Need.NOTHING, Limits.Need::max);
    }

    void stretchEnds(String name) {
    }

    /** A mutant's messages are not worth the room that they would take in a report. */
    String describe(Throwable failure) {
        String name = failure.getClass().getName();
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private void enter(String next) {
        if (stretch != null) {
            stretchEnds(stretch);
        }
        stretch = next;
        if (next != null) {
            Limits.begin(stretchBegins(next));
        }
    }

    @Override
    public final void begins(String test) {
        wasCutOutside |= Limits.hasCutOff(); // JUnit may have made the test's instance, and will blame the test
        enter(Note.spelling(test));
    }

    @Override
    public final void ends(String test, String outcome, Throwable failure) {
        boolean fails = outcome.equals("fail");
        // The test may catch what is thrown, but it would never have ended.
        if (Limits.hasCutOff() || fails && wasCutOutside) {
            wasCutOutside = false;
            Thread.interrupted();
            outcomes.put(Note.spelling(test), Outcome.ENDLESS);
        } else {
            outcomes.merge(Note.spelling(test), fails ? Outcome.failure(failure == null ? "" : describe(failure))
                    : outcome.equals("pass") ? Outcome.PASS : Outcome.SKIP, Outcome::merge);
        }
        enter(type.outside);
    }

    /** Only the census has a say in this. */
    @Override
    public void refuses(String place, String cause) {
    }
}
