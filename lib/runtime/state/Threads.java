package vlift.runtime.state;

import java.util.IdentityHashMap;
import java.util.Map;

/** Notices threads that the JDK starts on the program's behalf. */
public final class Threads {
    public static final ThreadGroup ROOT = Strand.MAIN.getThreadGroup().getParent();
    public static final String WATCHDOG = "vlift watchdog";
    public static final String SCHEDULER = "vlift scheduler";

    /** The JDK's own threads, by the start of their names; they run none of the program's code to speak of. */
    private static final String[] HARMLESS = {
            "Reference Handler",
            "Finalizer",
            "Signal Dispatcher",
            "Notification Thread",
            "Common-Cleaner",
            "Cleaner-",
            "Attach Listener",
            "process reaper",
            WATCHDOG,
            SCHEDULER,
    };
    /** Those that take turns with the strand. */
    private static final Map<Thread, Thread> SCHEDULED = new IdentityHashMap<>();
    private static int atStart;

    private Threads() {
    }

    /** The threads that exist now are not the program's. */
    public static void start() {
        atStart = ROOT.activeCount();
    }

    public static void adopt(Thread thread) {
        SCHEDULED.put(thread, thread);
    }

    public static void forget(Thread thread) {
        SCHEDULED.remove(thread);
    }

    public static boolean isScheduled(Thread thread) {
        return SCHEDULED.containsKey(thread);
    }

    public static void forgetAll() {
        SCHEDULED.clear();
    }

    /** Whether some thread runs beside the strand's own. */
    public static boolean anyOther() {
        int count = ROOT.activeCount();
        if (count <= atStart) {
            return false;
        }
        Thread[] threads = new Thread[count * 2];
        for (int i = ROOT.enumerate(threads) - 1; i >= 0; i--) {
            if (threads[i] != Strand.MAIN && !isScheduled(threads[i]) && threads[i].isAlive()
                    && !isHarmless(threads[i])) {
                return true;
            }
        }
        return false;
    }

    private static boolean isHarmless(Thread thread) {
        for (String name : HARMLESS) {
            if (thread.getName().startsWith(name) && thread.getThreadGroup() != Strand.MAIN.getThreadGroup()) {
                return true;
            }
        }
        return false;
    }
}
