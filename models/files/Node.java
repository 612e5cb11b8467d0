package vlift.runtime.models.files;

import vlift.runtime.contexts.Context;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Prim;

/** A path with conditional versions. */
final class Node {
    final String path;
    final Cell versions;
    /** What is really there. */
    Version shown;

    Node(String path, Version everywhere) {
        this.path = path;
        versions = new Cell(Context.ALL, everywhere);
        shown = everywhere;
    }

    /** What still has alternatives in the running context: its versions, or only their modes. Null if nothing has. */
    Choice undecided(boolean withBytes) {
        if (!(versions.here() instanceof Choice choice)) {
            return null;
        }
        if (withBytes) {
            return choice;
        }
        Merge modes = new Merge();
        for (int i = 0; i < choice.values.length; i++) {
            modes.add(choice.conditions[i], Prim.of(((Version) choice.values[i]).mode));
        }
        return modes.result() instanceof Choice several ? several : null;
    }

    /** The running context's version. Of several with one mode the longest, on which a truncation shows. */
    Version sample() {
        Version longest = null;
        for (Object each : Choice.alternatives(versions.here()).values) {
            longest = longest == null || ((Version) each).length > longest.length ? (Version) each : longest;
        }
        return longest;
    }
}
