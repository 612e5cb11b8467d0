package vlift.runtime.linking;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.heap.Pause;
import vlift.runtime.heap.Reach;
import vlift.runtime.state.Adopter;
import vlift.runtime.state.ForeignCalls;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Threads;

/** The end of a real call that the runtime was told of, by a result or by an exception. */
public final class RealCalls {
    private RealCalls() {
    }

    /** Closes the foreign calls from this level up. */
    public static void leave(int level, Object result) {
        synchronized (Run.LOCK) {
            if (!Strand.isCurrent()) {
                return;
            }
            ForeignCalls open = Strand.foreignCalls();
            if (open.kindAt(level).keepsOperands()) {
                Reach.pin(result, "a result that the JDK may hold");
            }

            if (level == 0 && Run.isSharing() && !Run.isPaused() && !Strand.isPartial() && Threads.anyOther()) {
                Pause.begin("a thread started by " + open.calleeAt(0));
            }
            open.closeFrom(level);
            if (level == 0 && Run.isPaused() && !open.kindAt(level).canShare) {
                Pause.endIfAlone();
            }
        }
    }

    /** A call that began at this level has returned. */
    @DontInline
    public static void returned(Object result, int level) {
        if (!Strand.isCurrent()) {
            return;
        }
        Adopter adopter = Strand.foreignCalls().takeAdopter();
        if (Strand.foreignDepth() > level && !Run.isThreaded()) {
            Strand.foreignCalls().closeIfCalm(level);
        }
        if (Strand.foreignDepth() > level) {
            leave(level, result);
        } else if (adopter != null && Run.isSharing()) {
            adopter.adopt(result);
        }
    }

    /** An exception has come back to code at this level. */
    public static void threw(int level) {
        if (Strand.hasCallToClose() && Strand.isCurrent()) {
            Strand.foreignCalls().takeAdopter();
            returned(null, level);
        }
    }
}
