package vlift.runtime.threads;

import jdk.internal.vm.annotation.Hidden;
import vlift.runtime.heap.Globals;
import vlift.runtime.heap.Type;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Threads;

/** What the JVM tells of the program's threads: that one begins, and that one is kept from a monitor. */
public final class Life implements Native.ThreadWatcher {
    private static final Life WATCHER = new Life();

    /** The thread that is in {@link #contends}, where a further wait for a monitor is the runtime's own. */
    private volatile Thread busy;

    /** Ends a thread whose work is done, before the JVM calls its run method or instead of its last exception. */
    private static final class Done extends Error implements Thread.UncaughtExceptionHandler {
        private static final long serialVersionUID = 1;

        Done() {
            super(null, null, false, false);
        }

        @Override
        public void uncaughtException(Thread thread, Throwable done) {
        }
    }

    private Life() {
    }

    /** False if this JVM cannot tell. */
    public static boolean watch() {
        return Native.watchThreads(WATCHER);
    }

    /** Before the thread's real start. It will run the body, under the running context, when it has the baton. */
    public static void adopt(Thread thread, Runnable body) {
        Fiber fiber = new Fiber(thread, Strand.context());
        fiber.body = body;
        fiber.saved = new Strand.Saved(fiber.context);
        Interrupts.hide(fiber);
        Threads.adopt(thread);
        Fibers.append(fiber);
        Scheduler.begin();
    }

    /** For a {@code throw} that ends the calling thread as an uncaught exception does, with nothing printed. */
    public static Error endSilently() {
        Done done = new Done();
        Native.call(Native.methodId(Thread.class, "setUncaughtExceptionHandler",
                            "(Ljava/lang/Thread$UncaughtExceptionHandler;)V", false),
                Thread.class, false, new byte[] {'L', 'L', 'V'}, new Object[] {Thread.currentThread(), done});
        return done;
    }

    @Override
    @Hidden
    public void begins() {
        if (runBody()) {
            throw endSilently();
        }
    }

    /** On a new thread. False if it has to run its own code, as any thread does. */
    @Hidden
    public static boolean runBody() {
        Fiber self = Fibers.find(Thread.currentThread());
        if (self == null) {
            return false;
        }
        self.task = Native.task();
        if (!Baton.regain(self)) {
            return Release.forget(self);
        }
        try {
            Runnable body = self.body;
            self.body = null;
            Fibers.noteBeginning();
            if (!Strand.isOver()) {
                body.run();
            }
            if (Release.isDone()) {
                Release.pickUp();
                Release.putDown();
                Release.forget(self);
            } else {
                Baton.leaveForGood(self);
            }
        } catch (RuntimeException | Error e) {
            throw Live.failed("a thread", e);
        }
        return true;
    }

    @Override
    public void contends(Object monitor, Class<?> where) {
        boolean isProgram = Strand.isCurrent() && Run.isThreaded() && busy == null && where != null
                && (where == Native.class || Type.of(where).lifted);
        if (isProgram && Baton.canPass()) {
            busy = Thread.currentThread();
            Fiber self = Fibers.running();
            self.monitor = monitor;
            Monitors.lockAll();
            busy = null;
            Baton.leave(self, Fiber.State.CONTENDING);
        }
    }

    @Override
    public void acquires(Object monitor) {
        Fiber self = Fibers.find(Thread.currentThread());
        if (self == null || self.monitor != monitor || self.wait != null || Strand.isCurrent()) {
            return;
        }
        synchronized (self) {
            self.state = self.state == Fiber.State.FREE ? self.state : Fiber.State.READY;
        }
        Scheduler.nudge();
        if (!Baton.regain(self)) {
            self.monitor = null;
        } else if (!Strand.isOver()) {
            Globals.install();
        } else if (!self.canGiveUp) {
            throw Live.stop("a thread waits for a monitor in configurations that have been dropped");
        }
    }
}
