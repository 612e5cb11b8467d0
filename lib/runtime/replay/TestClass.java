package vlift.runtime.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A class of the suite, and what the census saw of it. */
final class TestClass {
    final String name;
    /** Stands for a test's name in all that happens outside the tests. */
    final String outside;
    final Map<String, Outcome> outcomes = new LinkedHashMap<>();
    final Map<String, Limits.Need> needs = new HashMap<>();
    final BitSet infecting = new BitSet();
    /** The tests that ended an earlier JVM, with the cause. They fail without running. */
    final Map<String, String> fatal = new LinkedHashMap<>();

    TestClass(String name) {
        this.name = name;
        outside = name + "#(class)";
    }

    /** Leaves out the number or the parameters of an invocation. */
    static String methodOf(String test) {
        int bracket = test.indexOf('[', test.indexOf('#') + 2);
        return bracket < 0 ? test : test.substring(0, bracket);
    }

    /** The outcomes that are not those of the census. If the whole class ran, a missing test is one. */
    List<Note> differences(int mutant, Map<String, Outcome> seen, boolean isWhole) {
        List<Note> notes = new ArrayList<>();
        for (Map.Entry<String, Outcome> test : seen.entrySet()) {
            if (!test.getValue().agreesWith(outcomes.getOrDefault(test.getKey(), Outcome.ABSENT))) {
                notes.add(Note.outcome(mutant, test.getKey(), test.getValue()));
            }
        }
        for (String test : isWhole ? outcomes.keySet() : List.<String>of()) {
            if (!seen.containsKey(test)) {
                notes.add(Note.outcome(mutant, test, Outcome.ABSENT));
            }
        }
        return notes;
    }
}
