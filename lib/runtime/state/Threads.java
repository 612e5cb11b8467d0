package vlift.runtime.state;

/** Notices threads that the JDK starts on the program's behalf. */
public final class Threads {
    public static final String WATCHDOG = "vlift watchdog";

    /** The JDK's own threads, by the start of their names; they run none of the program's code to speak of. */
    private static final String[] HARMLESS = {
        "Reference Handler", "Finalizer", "Signal Dispatcher", "Notification Thread", "Common-Cleaner",
        "Cleaner-", "Attach Listener", "process reaper", WATCHDOG,
    };
    private static final ThreadGroup ROOT = Strand.thread().getThreadGroup().getParent();
    private static int atStart;

    private Threads() {
    }

    /** The threads that exist now are not the program's. */
    public static void start() {
        atStart = ROOT.activeCount();
    }

    public static boolean anyOther() {
        int count = ROOT.activeCount();
        if (count <= atStart) {
            return false;
        }
        Thread[] threads = new Thread[count * 2];
        for (int i = ROOT.enumerate(threads) - 1; i >= 0; i--) {
            if (threads[i] != Strand.thread() && threads[i].isAlive() && !isHarmless(threads[i])) {
                return true;
            }
        }
        return false;
    }

    private static boolean isHarmless(Thread thread) {
        for (String name : HARMLESS) {
            if (thread.getName().startsWith(name) && thread.getThreadGroup() != Strand.thread().getThreadGroup()) {
                return true;
            }
        }
        return false;
    }
}
