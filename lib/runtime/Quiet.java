package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.heap.Solo;
import vlift.runtime.heap.Statics;
import vlift.runtime.heap.Traps;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/**
 * The guards of a large method's light body, which has none at its fields and elements. The text lists those places, as
 * lib/emit/plan/quiet.c writes them, and the key is its hash.
 */
public final class Quiet {
    private static final String CAUSE = "a large method that cannot be lifted there";

    private Quiet() {
    }

    /** At the method's start: whether the light body may run. */
    @ForceInline
    public static boolean holds(String places, int key) {
        return Traps.areClear(places, key) && (Run.canSplit() || !Run.isSharing());
    }

    /** After other code may have run: true if the method must hand over. */
    @ForceInline
    public static boolean ends(String places, int key, int site) {
        return !Traps.areClear(places, key) && leave(places, site);
    }

    @DontInline
    private static boolean leave(String places, int site) {
        if (Run.canHandOverAt(site)) {
            return Strand.handOverAt(site);
        }
        if (!Run.isBystander()) {
            Solo.goSolo(CAUSE);
            Statics.settleAmong(places, CAUSE);
        }
        return false;
    }
}
