package vlift.runtime.frames;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;

/** Tells the report where options meet. */
final class Interactions {
    private static final int MOST_INTERACTIONS = 2_000;
    /** Finding the line costs a walk of the stack, so later ones name only the method. */
    private static final int MOST_WITH_LINES = 200;
    private static int interactions;

    private Interactions() {
    }

    /** A branch has split its context. */
    @DontInline
    static void note(Context part, Body body) {
        part.markReported();
        if (interactions < MOST_INTERACTIONS && !body.platform) {
            interactions++;
            String method = body.code.original.getName() + "." + body.name;
            String place = interactions <= MOST_WITH_LINES ? StackTraces.place() : method;
            Native.interaction(part.node(), place.startsWith(method) ? place : method);
        }
    }
}
