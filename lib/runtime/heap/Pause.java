package vlift.runtime.heap;

import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Threads;
import vlift.runtime.values.Settings;

/**
 * A shared run while threads run side by side. It has the whole context and makes no new shadow; every thread
 * narrows on the shadows that it reads, and pins what it gives the JDK. When they have ended, sharing goes on.
 */
public final class Pause {
    /** Each call into the JDK takes a look under the lock. Past this much of that, a solo run is the better one. */
    private static final int MOST_WORK = 100_000;

    private static String cause;
    /** The calls that were looked at, less the objects that were walked before the pause. */
    private static long work;
    /** Another thread got an object from the JDK, which nothing has pinned; or the JVM is ending. */
    private static boolean isForGood;

    private Pause() {
    }

    /** On the strand's thread, before another starts or as soon as one is seen. */
    public static void begin(String why) {
        synchronized (Run.LOCK) {
            if (!Run.isSharing() || Run.isPaused()) {
                return;
            }
            if (!Strand.isCurrent() || Run.isTraced()) {
                Solo.goSolo(why);
                return;
            }
            Native.unshared(Run.supervisor().place(), why);
            Initialisation.demote();
            Live.keep(Strand.context(), why);
            Globals.install();
            Settings.makeRealIfExposed(why);
            Statics.exposeHandled(why);
            Run.supervisor().prepareThreads(why);
            Reach.settleBoundOverlays(why);
            cause = why;
            work = -Reach.walked;
            Run.pause(why);
            Run.supervisor().releaseThreads();
        }
    }

    /** Before a call into the JDK. False if the run has gone solo instead. The caller holds the lock. */
    public static boolean lasts() {
        if (++work + Reach.walked > MOST_WORK) {
            Solo.goSolo(cause);
        }
        return Run.isSharing();
    }

    public static void forbidResuming() {
        isForGood = true;
    }

    /** Shares again, if the strand's thread is the only one and has no foreign call open. */
    public static void endIfAlone() {
        synchronized (Run.LOCK) {
            if (Run.isPaused() && !isForGood && Strand.isCurrent() && !Strand.isInForeignCall()
                    && !Threads.anyOther()) {
                Reach.pinAgain(cause);
                Native.resumed();
                Run.resume();
            }
        }
    }
}
