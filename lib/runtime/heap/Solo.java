package vlift.runtime.heap;

import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Settings;

/** The steps down from a shared run: to a solo one, and to a single configuration. */
public final class Solo {
    private Solo() {
    }

    /** Ends sharing for good: the running context becomes the live set, and the real heap becomes its heap. */
    public static void goSolo(String cause) {
        synchronized (Run.LOCK) {
            if (!Run.isSharing()) {
                return;
            }
            Native.unshared(Run.supervisor().place(), cause);
            Initialisation.demote();
            Live.keep(Strand.context(), cause);
            Globals.install();
            Initialisation.beforeGlobalChange(cause);
            Settings.makeRealIfExposed(cause);
            Statics.exposeHandled(cause);
            if (!Run.isPaused()) {
                Run.supervisor().prepareThreads(cause);
            }
            Records.collectGarbage();
            Reach.settleAll(cause);
            Run.endSharing(cause);
            clearTraps();
            Run.supervisor().releaseThreads();
        }
    }

    /** Narrows to one configuration, for code that may read anything behind the runtime's back. */
    public static void goSingle(String cause) {
        synchronized (Run.LOCK) {
            goSolo(cause);
            if (Run.isWatching()) {
                Settings.makeReal(cause);
                Live.keepLead(cause);
                Initialisation.requireAll();
                Statics.settleAll(cause);
                Run.endWatching();
                LiftedClasses.watch(null);
            }
        }
    }

    /** Once nothing but static fields can have shadows, no other access needs to look. */
    private static void clearTraps() {
        Traps.clearArrays();
        for (int key = 0; key < Traps.KEYS; key++) {
            if (Statics.anyOpen(key)) {
                Traps.trap(key, Traps.READS | Traps.WRITES);
            } else {
                Traps.clear(key);
            }
        }
    }
}
