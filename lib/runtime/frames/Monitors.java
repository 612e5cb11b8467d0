package vlift.runtime;

/**
 * The monitors that lifted code holds. Its paths take and release them in any order, which bytecode may not; and
 * while there is one thread, nothing can tell. So they are only noted, until unlifted code could look.
 */
final class Monitors {
    private static Held newest;

    static final class Held {
        private final Object lock;
        private Context context = Run.context;
        private boolean real;
        private Held next = newest;

        private Held(Object lock) {
            this.lock = lock;
        }
    }

    private Monitors() {
    }

    static void enter(Object lock) {
        newest = new Held(lock);
        if (!Run.canSplit()) {
            lockAll();
        }
    }

    /** For a synchronized method, whose receiver may be conditional. Gives what {@link #exitAll} takes. */
    static Held enterEach(Object receiver) {
        Held before = newest;
        if (Choice.here(receiver) instanceof Choice choice) {
            for (int i = 0; i < choice.values.length; i++) {
                newest = new Held(choice.values[i]);
                newest.context = choice.conditions[i];
            }
        } else {
            enter(Choice.here(receiver));
        }
        return before;
    }

    /** Releases whatever was taken since. */
    static void exitAll(Held before) {
        while (newest != before && newest != null) {
            unlink(null, newest);
        }
    }

    static void exit(Object lock) {
        Context leaving = Run.context;
        Held before = null;
        for (Held held = newest; held != null && leaving != Context.NONE; held = held.next) {
            if (held.lock == lock) {
                Context remaining = held.context.without(leaving);
                leaving = leaving.without(held.context);
                held.context = remaining;
                if (remaining == Context.NONE) {
                    unlink(before, held);
                    continue;
                }
            }
            before = held;
        }
    }

    /** Makes the thread really hold the monitors of the running context, and no others. */
    static void lockAll() {
        for (Held held = newest; held != null; held = held.next) {
            boolean wanted = held.context.now() != Context.NONE && held.context.and(Run.context) != Context.NONE
                    && Live.decide(held.context, Run.context, "a lock that only some configurations hold");
            if (wanted && !held.real) {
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
