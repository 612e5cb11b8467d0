package vlift.runtime.frames;

import java.util.HashSet;
import java.util.Set;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Type;
import vlift.runtime.jni.Native;

/** Tells the report where options meet: each branch that splits a context, and each new condition. */
public final class Interactions {
    private static final int MOST_BRANCHES = 2_000;
    /** Of further conditions at branches that the report has. */
    private static final int MOST_CONDITIONS = 2_000;
    /** Finding the line costs a walk of the stack, so later conditions name only the method. */
    private static final int MOST_WITH_LINES = 200;
    /** The hashes of the branches that plain copies have split at, and a cache of those by their low bits. */
    private static final Set<Integer> SIDES = new HashSet<>();
    private static final int[] RECENT_SIDES = new int[4096];
    private static int branches;
    private static int conditions;

    private Interactions() {
    }

    /** A branch of lifted code has sent a part of its context to the VBlock of this rank. */
    static void note(Context part, Body body, int rank) {
        if (!part.isReported() || !body.hasSplitTo[rank]) {
            noteNew(part, body, rank);
        }
    }

    @DontInline
    private static void noteNew(Context part, Body body, int rank) {
        boolean isNewBranch = !body.hasSplitTo[rank];
        body.hasSplitTo[rank] = true;
        part.markReported();
        if (body.platform || Type.of(body.code.original).isGuardedPlatform()) {
            return;
        }
        boolean marksBranch = isNewBranch && branches < MOST_BRANCHES;
        if (marksBranch || conditions < MOST_CONDITIONS) {
            branches += marksBranch ? 1 : 0;
            conditions += marksBranch ? 0 : 1;
            String method = body.code.original.getName() + "." + body.name;
            String place = marksBranch || conditions <= MOST_WITH_LINES ? StackTraces.place() : method;
            Native.interaction(part.node(), place.startsWith(method) ? place : method);
        }
    }

    /** A plain copy has split its context at the branch with this hash. */
    public static void noteSide(Context part, int branch) {
        int at = branch * 0x9E3779B1 >>> Short.SIZE & RECENT_SIDES.length - 1;
        if (RECENT_SIDES[at] != branch && branches < MOST_BRANCHES) {
            RECENT_SIDES[at] = branch;
            noteRareSide(part, branch);
        }
    }

    @DontInline
    private static void noteRareSide(Context part, int branch) {
        if (SIDES.add(branch)) {
            branches++;
            Native.interaction(part.node(), StackTraces.place());
        }
    }
}
