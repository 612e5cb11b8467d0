package vlift.runtime;

/**
 * The monitors that lifted code holds. Its paths take and release them in any order, which bytecode may not; and
 * while there is one thread, nothing can tell. So they are only noted, until unlifted code could look.
 */
final class Monitors {
    private static final String CAUSE = "a lock that only some configurations hold";

    private static Held newest;

    static final class Held {
        /** It may be conditional. */
        private Object lock;
        private Context context = Run.context;
        private boolean real;
        private Held next = newest;

        private Held(Object lock) {
            this.lock = lock;
        }
    }

    private Monitors() {
    }

    /** Gives what {@link #exitAll} takes to release it. */
    static Held enter(Object lock) {
        Held before = newest;
        newest = new Held(lock);
        if (!Run.canSplit()) {
            lockAll();
        }
        return before;
    }

    /** Releases whatever was taken since. */
    static void exitAll(Held before) {
        while (newest != before && newest != null) {
            unlink(null, newest);
        }
    }

    /** Releases the monitor that each running configuration took last; compilers nest them. */
    static void exit() {
        Context leaving = Run.context;
        Held before = null;
        for (Held held = newest; held != null && leaving != Context.NONE; held = held.next) {
            Context remaining = held.context.without(leaving);
            leaving = leaving.without(held.context);
            boolean emptied = remaining == Context.NONE && !held.context.isEmpty();
            held.context = remaining;
            if (emptied) {
                unlink(before, held);
            } else {
                before = held;
            }
        }
    }

    /** Makes the thread really hold the monitors of the running context, and no others. */
    static void lockAll() {
        for (Held held = newest; held != null; held = held.next) {
            boolean wanted =
                    held.context.and(Run.context) != Context.NONE && Live.decide(held.context, Run.context, CAUSE);
            if (wanted && !held.real) {
                held.lock = Live.decide(held.lock, CAUSE);
                Native.monitorEnter(held.lock);
            } else if (held.real && !wanted) {
                Native.monitorExit(held.lock);
            }
            held.real = wanted;
        }
    }

    private static void unlink(Held before, Held held) {
        if (before == null) {
            newest = held.next;
        } else {
            before.next = held.next;
        }
        if (held.real) {
            Native.monitorExit(held.lock);
        }
    }
}
