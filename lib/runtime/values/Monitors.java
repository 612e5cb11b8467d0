package vlift.runtime.values;

import vlift.runtime.contexts.Context;
import vlift.runtime.state.Locks;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/** Takes the monitors of lifted code, and makes the thread really hold them once unlifted code could look. */
public final class Monitors {
    private static final String CAUSE = "a lock that only some configurations hold";

    private Monitors() {
    }

    /** Gives what {@link Locks#releaseSince} takes to release it. */
    public static Locks.Held enter(Object lock) {
        Locks.Held before = Strand.locks().add(lock, Strand.context());
        if (!Run.canSplit()) {
            lockAll();
        }
        return before;
    }

    /** Makes the thread really hold the monitors of the running context, and no others. */
    public static void lockAll() {
        for (Locks.Held held = Strand.locks().newest(); held != null; held = held.next()) {
            boolean wanted = held.context().and(Strand.context()) != Context.NONE
                    && Narrowing.decide(held.context(), Strand.context(), CAUSE);
            if (wanted && !held.isReal()) {
                held.lockReally(Narrowing.decide(held.lock(), CAUSE));
            } else if (!wanted) {
                held.unlockReally();
            }
        }
    }
}
