package vlift.runtime.state;

import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;

/**
 * The monitors that lifted code holds. Its paths take and release them in any order, which bytecode may not; so
 * they are only noted, until unlifted code or another thread could tell.
 */
public final class Locks {
    private Held newest;

    /** One monitor, for some configurations. */
    public static final class Held {
        /** It may be conditional. */
        Object lock;
        Context context;
        boolean real;
        Held next;

        private Held(Object lock, Context context, Held next) {
            this.lock = lock;
            this.context = context;
            this.next = next;
        }

        /** The thread is about to take the object that the lock has been narrowed to. */
        public void becomeReal(Object decided) {
            lock = decided;
            real = true;
        }

        public void unlockReally() {
            if (real) {
                Native.monitorExit(lock);
                real = false;
            }
        }

        public Context context() {
            return context;
        }

        public Held next() {
            return next;
        }

        public Object lock() {
            return lock;
        }

        public boolean isReal() {
            return real;
        }
    }

    public Held newest() {
        return newest;
    }

    /** Gives the newest before it, for {@link #releaseSince}. */
    public Held add(Object lock, Context context) {
        newest = new Held(lock, context, newest);
        return newest.next;
    }

    public void releaseSince(Held before) {
        while (newest != before && newest != null) {
            unlink(null, newest);
        }
    }

    /** Releases the monitor that each of these configurations took last; compilers nest them. */
    public void releaseLast(Context context) {
        Context leaving = context;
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

    private void unlink(Held before, Held held) {
        if (before == null) {
            newest = held.next;
        } else {
            before.next = held.next;
        }
        held.unlockReally();
    }

    void exchange(Locks other) {
        Held own = newest;
        newest = other.newest;
        other.newest = own;
    }
}
