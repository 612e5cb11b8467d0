package vlift.runtime.models.threads;

import java.util.IdentityHashMap;
import java.util.Map;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.threads.Fibers;
import vlift.runtime.threads.Interrupts;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Step;

/** What an interrupt closes or wakes: the channel or the selector in which a thread is blocked. */
public final class Blockers extends Overlay {
    private static final Object TOKEN = new Object();

    /** Each value may be conditional. While a thread is here, its real field is null. */
    private final Map<Thread, Object> byThread = new IdentityHashMap<>();

    private static Blockers current() {
        return Records.enter(TOKEN).overlay() instanceof Blockers blockers ? blockers : null;
    }

    private static Slot field() {
        return Slot.named(Thread.class, Runtime.version().feature() < 21 ? "blocker" : "nioBlocker");
    }

    private static Object of(Thread thread) {
        Blockers blockers = current();
        return blockers != null && blockers.byThread.containsKey(thread) ? blockers.byThread.get(thread)
                                                                         : Memory.get(thread, field().offset, 'L');
    }

    /** For the running thread and context. */
    static void set(Object blocker) {
        Thread thread = Thread.currentThread();
        Object value = Choice.either(
                Strand.context(), blocker, Fibers.contextOf(thread).without(Strand.context()), of(thread));
        if (current() == null) {
            Records.setOverlay(TOKEN, new Blockers());
        }
        Memory.put(thread, field().offset, 'L', null);
        if (value == null) {
            current().byThread.remove(thread);
        } else {
            current().byThread.put(thread, value);
        }
    }

    /** Where an interrupt ends the thread's wait. A plain socket takes no notice of one. */
    public static Context interrupted(Thread thread) {
        return of(thread) == null ? Context.NONE : Interrupts.anywhere(thread);
    }

    /** The thread has just been interrupted, in the running context. */
    static void act(Thread thread) {
        new Step() {
            @Override
            public Object apply(Object[] blocker) {
                if (blocker[0] != null) {
                    Dispatch.invoke(blocker[0], "interrupt", "(Ljava/lang/Thread;)V", thread);
                }
                if (blocker[0] != null && !Strand.isOver()
                        && Members.method(blocker[0].getClass(), "postInterrupt", "()V") != null) {
                    Dispatch.invoke(blocker[0], "postInterrupt", "()V");
                }
                return null;
            }
        }.each(of(thread));
    }

    /** Real code that interrupts a thread finds no blocker. To act twice does no harm. */
    public static void actOnOwnInterrupt() {
        Context interrupted = Interrupts.where(Thread.currentThread());
        Fork fork = new Fork();
        if (fork.enter(interrupted)) {
            act(Thread.currentThread());
            fork.yields(null);
        }
        fork.join();
    }

    @Override
    public void settle(Object token, Context domain, String cause) {
        for (Map.Entry<Thread, Object> each : byThread.entrySet()) {
            Context alive = Fibers.contextOf(each.getKey());
            Object blocker = alive.isEmpty() ? null : Narrowing.decide(each.getValue(), alive, cause);
            Reach.pin(blocker, cause);
            Memory.put(each.getKey(), field().offset, 'L', blocker);
        }
    }
}
