package vlift.runtime.threads;

import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Headers;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Locks;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Relations;

/** The monitors of lifted code. They are only noted, until unlifted code or another thread could tell. */
public final class Monitors {
    private static final String CAUSE = "a lock that only some configurations hold";

    /** Those that are held once more, from a guard's yes until the lifted frame has them. */
    private static final List<Object> BRIDGED = new ArrayList<>();

    private Monitors() {
    }

    /** Gives what {@link Locks#releaseSince} takes to release it. */
    public static Locks.Held enter(Object lock) {
        Locks.Held before = Strand.locks().add(lock, Strand.context());
        if (!Run.canSplit()) {
            lockAll();
        } else if (Run.isThreaded() && mayBeWanted(lock)) {
            lock(Strand.locks().newest());
        }
        return before;
    }

    /** Likewise, for a caller that then looks whether the running context has been dropped meanwhile. */
    public static Locks.Held enterUnlessDropped(Object lock) {
        if (!Run.isThreaded() || !Run.canSplit()) {
            return enter(lock);
        }
        Fiber self = Fibers.running();
        self.canGiveUp = true;
        Locks.Held before = enter(lock);
        self.canGiveUp = false;
        if (Strand.isOver()) {
            Strand.locks().releaseSince(before);
        }
        return before;
    }

    private static boolean mayBeWanted(Object lock) {
        Object[] alternatives = Choice.alternatives(lock).values;
        for (Object each : alternatives) {
            // Only one object can be really taken, so among several the dearer look pays.
            if (!Headers.isUnlocked(each) && (alternatives.length == 1 || isInUseElsewhere(each))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInUseElsewhere(Object lock) {
        for (Fiber fiber : Fibers.all()) {
            // The JVM names no virtual thread as an owner.
            if (fiber.monitor == lock || fiber.thread.getClass().getName().endsWith("VirtualThread")) {
                return true;
            }
        }
        return !Thread.holdsLock(lock) && Native.mayBeHeld(lock);
    }

    private static void lock(Locks.Held held) {
        Object lock = Narrowing.decide(held.lock(), CAUSE);
        held.becomeReal(lock);
        if (Release.isDone()) {
            Release.putDown();
        }
        Native.monitorEnter(lock);
        Release.pickUp();
    }

    /** Makes the thread really hold the monitors of the running context, and no others. */
    public static void lockAll() {
        for (Locks.Held held = Strand.locks().newest(); held != null; held = held.next()) {
            boolean wanted = held.context().and(Strand.context()) != Context.NONE
                    && Narrowing.decide(held.context(), Strand.context(), CAUSE);
            if (wanted && !held.isReal()) {
                lock(held);
            } else if (!wanted) {
                if (Run.isThreaded() && !Strand.isOver()) {
                    // Another thread could get in while a parked path is inside.
                    Live.keep(held.context().not(), CAUSE);
                }
                held.unlockReally();
            }
        }
    }

    /** The configurations in which lifted code holds this monitor. */
    public static Context holding(Object lock) {
        Context running = Strand.context();
        Context holding = Context.NONE;
        for (Locks.Held held = Strand.locks().newest(); held != null; held = held.next()) {
            Strand.runUnder(held.context().now());
            holding = Strand.isOver() ? holding : holding.or(Relations.equal(held.lock(), lock));
        }
        Strand.runUnder(running);
        return holding;
    }

    /** Whether a plain frame holds it, and so for all of the running context. False is no answer. */
    public static boolean isHeldByPlainCode(Object lock) {
        return !isReallyHeldByLiftedCode(lock) && Thread.holdsLock(lock);
    }

    public static boolean isReallyHeldByLiftedCode(Object lock) {
        for (Locks.Held held = Strand.locks().newest(); held != null; held = held.next()) {
            if (held.isReal() && held.lock() == lock) {
                return true;
            }
        }
        return false;
    }

    /** A plain frame is about to give up its monitors for the lifted one to take; nobody must get in between. */
    public static void beforeHandOver() {
        Release.pickUp();
        for (Fiber fiber : Release.isDone() ? new Fiber[0] : Fibers.all()) {
            if (fiber.monitor != null && Thread.holdsLock(fiber.monitor)) {
                Native.monitorEnter(fiber.monitor);
                BRIDGED.add(fiber.monitor);
            }
        }
    }

    public static void afterHandOver() {
        while (!BRIDGED.isEmpty()) {
            Native.monitorExit(BRIDGED.remove(BRIDGED.size() - 1));
        }
    }
}
