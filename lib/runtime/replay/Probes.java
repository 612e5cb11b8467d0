package vlift.runtime.replay;

import java.util.Arrays;
import java.util.BitSet;

/** What the code of `vmutate --for-replay` calls. Mutants go by their numbers. */
public final class Probes {
    static final int UNCHANGED = -1;

    /** The code asks about no other mutants than these. */
    public static final boolean[] ARMED = new boolean[Integer.getInteger("vlift.mutants", 0)];

    static final boolean[] REACHED = new boolean[ARMED.length];
    static long stepsLeft = Long.MAX_VALUE;

    private static int on = UNCHANGED;
    /** Null unless the unchanged program is being watched. */
    private static BitSet infecting;

    private Probes() {
    }

    /** A call or an iteration begins. */
    public static void step() {
        if (--stepsLeft < 0) {
            Limits.stepsRunOut();
        }
    }

    /** The code has come to this mutant's place, where it may make no difference. */
    public static void reach(int mutant) {
        REACHED[mutant] = true;
    }

    /** The mutant would make a difference here. True if it is on. */
    public static boolean infect(int mutant) {
        if (infecting != null) {
            note(mutant);
        }
        return mutant == on;
    }

    private static synchronized void note(int mutant) {
        REACHED[mutant] = true;
        if (infecting != null) {
            infecting.set(mutant);
            ARMED[mutant] = false;
        }
    }

    /** Watches the unchanged program from now on, and gives the mutants that infected it since the last call. */
    static synchronized BitSet watch() {
        BitSet found = infecting;
        infecting = new BitSet();
        on = UNCHANGED;
        Arrays.fill(ARMED, true);
        return found;
    }

    static synchronized void turnOn(int mutant) {
        infecting = null;
        on = mutant;
        Arrays.fill(ARMED, false);
        if (mutant != UNCHANGED) {
            ARMED[mutant] = true;
        }
    }
}
