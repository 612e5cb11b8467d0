package vlift.runtime.frames;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;

/** Tells the report where options meet. */
final class Interactions {
    private static final int MOST_INTERACTIONS = 2_000;
    private static int interactions;

    private Interactions() {
    }

    /** A branch has split its context. */
    @DontInline
    static void note(Context part, Body body) {
        part.markReported();
        if (interactions < MOST_INTERACTIONS && !body.platform) {
            interactions++;
            Native.interaction(part.node(), body.code.original.getName() + "." + body.name);
        }
    }
}
