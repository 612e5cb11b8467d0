package vlift.runtime.threads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Strand;

/** The program's threads that are alive, in the order in which they last stopped running. */
public final class Fibers {
    /** Picking the next one takes a look at each. */
    private static final int MOST = 2_000;

    static final Fiber MAIN = new Fiber(Strand.MAIN, Context.ALL);
    /** Never changed, only replaced, so that any thread may read it. */
    private static volatile Fiber[] all = {MAIN};
    /** Null while the scheduler has the baton. */
    private static volatile Fiber running = MAIN;
    private static boolean anyBegan;

    static {
        MAIN.state = Fiber.State.RUNNING;
    }

    private Fibers() {
    }

    static Fiber[] all() {
        return all;
    }

    static Fiber running() {
        return running;
    }

    static void setRunning(Fiber fiber) {
        running = fiber;
    }

    /** Null if the object is no thread that the scheduler knows to be alive. */
    public static Fiber find(Object thread) {
        for (Fiber fiber : all) {
            if (fiber.thread == thread) {
                return fiber;
            }
        }
        return null;
    }

    public static boolean has(Object thread) {
        return find(thread) != null;
    }

    /** Where the thread is alive. */
    public static Context contextOf(Thread thread) {
        Fiber fiber = find(thread);
        return fiber == null ? Context.NONE : fiber.context;
    }

    /** Whether the thread is blocked in a socket, in all of the running context. */
    public static boolean awaitsInputEverywhere(Object thread) {
        Fiber fiber = find(thread);
        return fiber != null && fiber.state == Fiber.State.WAITING && fiber.wait.what == Wait.For.INPUT
                && Strand.context().without(fiber.wait.context.without(fiber.wait.overIn(fiber))).isEmpty();
    }

    public static boolean hasRoom() {
        return all.length < MOST;
    }

    /** Moves it to the end, or adds it there. */
    static void append(Fiber fiber) {
        Fiber[] others = without(fiber);
        Fiber[] more = Arrays.copyOf(others, others.length + 1);
        more[others.length] = fiber;
        all = more;
    }

    static void remove(Fiber fiber) {
        all = without(fiber);
    }

    private static Fiber[] without(Fiber fiber) {
        List<Fiber> others = new ArrayList<>(Arrays.asList(all));
        for (int i = others.size() - 1; i >= 0; i--) {
            if (others.get(i) == fiber) {
                others.remove(i);
            }
        }
        return others.toArray(new Fiber[0]);
    }

    /** Where some other thread keeps the JVM from ending. */
    static Context keptAlive(Fiber asking) {
        Context kept = Context.NONE;
        for (Fiber fiber : all) {
            kept = fiber == asking || fiber.thread.isDaemon() ? kept : kept.or(fiber.context);
        }
        return kept;
    }

    static void noteBeginning() {
        anyBegan = true;
    }

    /** Whether some stack has had the runtime's frames at its bottom. */
    public static boolean anyBegan() {
        return anyBegan;
    }

    /** Whether the calling thread's stack has frames that the original program's would not. */
    public static boolean isStackAltered() {
        Fiber own = anyBegan ? find(Thread.currentThread()) : null;
        if (own != null && own != MAIN && own.body == null) {
            return true;
        }
        return Strand.isCurrent() ? Strand.frame() != null : own != null && own.saved != null && own.saved.hasFrames();
    }
}
