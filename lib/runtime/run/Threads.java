package vlift.runtime;

/** Notices threads that the JDK starts on the program's behalf, and ends a run whose time is up. */
final class Threads {
    /** The JDK's own threads, by the start of their names; they run none of the program's code to speak of. */
    private static final String[] HARMLESS = {
        "Reference Handler", "Finalizer", "Signal Dispatcher", "Notification Thread", "Common-Cleaner",
        "Cleaner-", "Attach Listener", "process reaper", "vlift watchdog",
    };
    private static final ThreadGroup ROOT = Run.MAIN.getThreadGroup().getParent();
    private static int atStart;

    private Threads() {
    }

    static void start(String timeoutMillis) {
        if (timeoutMillis != null) {
            Thread watchdog = new Watchdog(Long.parseLong(timeoutMillis));
            watchdog.setDaemon(true);
            watchdog.start();
        }
        atStart = ROOT.activeCount();
    }

    static boolean anyOther() {
        int count = ROOT.activeCount();
        if (count <= atStart) {
            return false;
        }
        Thread[] threads = new Thread[count * 2];
        for (int i = ROOT.enumerate(threads) - 1; i >= 0; i--) {
            if (threads[i] != Run.MAIN && !isHarmless(threads[i])) {
                return true;
            }
        }
        return false;
    }

    private static boolean isHarmless(Thread thread) {
        for (String name : HARMLESS) {
            if (thread.getName().startsWith(name) && thread.getThreadGroup() != Run.MAIN.getThreadGroup()) {
                return true;
            }
        }
        return false;
    }

    private static final class Watchdog extends Thread {
        private final long millis;

        Watchdog(long millis) {
            super(ROOT, "vlift watchdog");
            this.millis = millis;
        }

        @Override
        public void run() {
            try {
                sleep(millis);
            } catch (InterruptedException e) {
                // The driver has a later deadline of its own.
                return;
            }
            throw Live.stop(Live.TIMED_OUT, "the time is up");
        }
    }
}
