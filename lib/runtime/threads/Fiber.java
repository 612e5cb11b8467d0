package vlift.runtime.threads;

import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Memory;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Strand;

/** One thread of the program, as the scheduler knows it. */
final class Fiber {
    enum State {
        READY,
        RUNNING,
        WAITING,
        /** It needs a real monitor, and says so itself when it has that. */
        CONTENDING,
        /** The scheduler has let go of it. */
        FREE,
    }

    private static final long INTERRUPT_FLAG = Memory.UNSAFE.objectFieldOffset(Thread.class, "interrupted");

    final Thread thread;
    /** The configurations in which it exists. */
    final Context context;

    volatile State state = State.READY;
    /** Its strand, while another thread has the baton. */
    Strand.Saved saved;
    /** Null unless it waits. */
    volatile Wait wait;
    /** The monitor that it waits on or contends for. */
    Object monitor;
    /** Whether the code that wants the monitor can do without it, if its configurations are dropped. */
    boolean canGiveUp;
    /** What it is to run; null once it has begun. */
    Runnable body;
    /** The kernel's number for it; 0 until it has begun. */
    volatile int task;

    /** Where it has LockSupport's permit. */
    Context permit = Context.NONE;
    /** Where it is interrupted, if the real flag is clear. */
    Context interrupt = Context.NONE;
    /** What real code of the JDK did to it while it waited; the baton's holder turns these into the two above. */
    volatile boolean gotRealPermit;
    volatile boolean gotRealInterrupt;

    Fiber(Thread thread, Context context) {
        this.thread = thread;
        this.context = context;
    }

    /** The context that it goes on under when it next has the baton. */
    Context resumesUnder() {
        return saved.context().now();
    }

    /** The configurations that it keeps waiting, though they could go on. */
    Context heldUp() {
        Context parked = context.without(resumesUnder());
        return state == State.WAITING ? parked.or(wait.overIn(this)) : parked;
    }

    boolean isReallyInterrupted() {
        return Memory.UNSAFE.getBooleanVolatile(thread, INTERRUPT_FLAG);
    }

    void setRealInterrupt(boolean value) {
        Memory.UNSAFE.putBooleanVolatile(thread, INTERRUPT_FLAG, value);
    }

    /** Wakes it from a real wait too. A subclass's own method is not called. */
    void interruptReally() {
        Native.call(Native.methodId(Thread.class, "interrupt", "()V", false), Thread.class, false,
                new byte[] {'L', 'V'}, new Object[] {thread});
    }

    void takeRealSignals() {
        if (gotRealPermit) {
            gotRealPermit = false;
            permit = Context.ALL;
        }
        if (gotRealInterrupt) {
            gotRealInterrupt = false;
            interrupt = Context.ALL;
        }
    }
}
