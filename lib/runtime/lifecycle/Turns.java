package vlift.runtime.lifecycle;

import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Pause;
import vlift.runtime.heap.Solo;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/** Takes a run of a test suite from one class to the next, as lib/run/agenda.c decides. */
public final class Turns {
    // As TurnKind in lib/run/agenda.h.
    private static final int END = 0;
    private static final int RUN = 1;
    private static final int NARROW = 2;
    private static final int GO_SOLO = 3;

    private static final String CAUSE = "the next test class";

    private Turns() {
    }

    /** Null when no class is left. */
    public static String[] next() {
        synchronized (Run.LOCK) {
            Pause.endIfAlone();
            while (true) {
                // As RunMode in lib/run/pace.h.
                int turn = Native.nextTurn(Run.isSharing() && !Run.isPaused() ? 0 : Run.isWatching() ? 1 : 2);
                if (turn == END) {
                    return null;
                } else if (turn == RUN) {
                    if (Run.isPaused()) {
                        Solo.goSolo(CAUSE);
                    }
                    Run.budget().restart();
                    restartClock();
                    return Native.turnClasses();
                } else if (turn == NARROW) {
                    Live.keep(Context.of(Native.turnWanted()), CAUSE);
                } else if (turn == GO_SOLO) {
                    Solo.goSolo(CAUSE);
                } else {
                    Solo.goSingle(CAUSE);
                }
            }
        }
    }

    public static void testBegins(String name) {
        restartClock();
        Pause.endIfAlone();
        synchronized (Run.LOCK) {
            Native.testBegins(Strand.context().node(), name);
        }
    }

    private static void restartClock() {
        if (!Native.isInOrder()) {
            Watchdog.restart();
        }
    }
}
