package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.frames.Body;
import vlift.runtime.frames.Companion;
import vlift.runtime.frames.Frame;
import vlift.runtime.frames.Outcomes;
import vlift.runtime.heap.UnseenCalls;
import vlift.runtime.state.Meter;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.threads.Monitors;
import vlift.runtime.threads.Release;
import vlift.runtime.values.Prim;

/**
 * The passage from a method's plain copy to its lifted one. The plain copy gives up its monitors, pushes its stack
 * from the top down, stores its locals, and calls {@link #resume}, which runs the rest of the method.
 */
public final class Handover {
    private Handover() {
    }

    @DontInline
    public static void push(Object value) {
        Strand.transfer().push(value);
    }

    @DontInline
    public static void store(Object value, int slot) {
        Strand.transfer().store(value, slot);
    }

    public static void holds(Object lock) {
        Monitors.enter(lock);
    }

    @DontInline
    public static Object resume(Class<?> owner, int method) throws Throwable {
        Body body = Companion.of(owner).body(method);
        boolean pending = Strand.isOutcomePending();
        Context entered = Strand.transfer().waiting().or(pending ? Strand.outcome().calledIn() : Strand.context());
        Thrown before = pending ? Strand.outcome().thrownBefore() : Strand.thrown();
        Object value = Frame.takeOver(body, entered, before);
        Strand.transfer().noteResumed(owner, body.name);
        try {
            Object result = Outcomes.conclude(value, body.result, entered, before);
            if (Strand.isOutcomePending() && UnseenCalls.isOne(owner, body.name)) {
                Outcomes.narrow();
            }
            return result;
        } finally {
            Meter.inPlainCode();
            Release.putDown();
        }
    }

    /** For a plain copy that may be running a loop for a waiting frame; see {@link Reentry}. */
    public static Object resume(Class<?> owner, int method, int loop) throws Throwable {
        return loop == 0 ? resume(owner, method) : handBack(Frame.running(), loop);
    }

    @DontInline
    private static Object handBack(Frame frame, int loop) {
        frame.takeBack(Reentry.touchedBy(frame.body.site(loop)));

        return Prim.initial(frame.body.result);
    }
}
