package vlift.runtime.models.threads;

import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;

/** The exceptions that have escaped a thread's code. */
public final class Uncaught {
    private Uncaught() {
    }

    /** Gives each to the thread's handler. Their configurations are in the running context again afterwards. */
    public static void report(Thread thread) {
        Context all = Strand.context();
        Thrown escaped = Strand.thrown();
        Strand.dropThrownSince(null);
        for (Thrown each = escaped; each != null; each = each.next()) {
            all = all.or(each.context());
            Strand.runUnder(each.context().now());
            if (!Strand.isOver()) {
                Dispatch.invoke(thread.getUncaughtExceptionHandler(), "uncaughtException",
                        "(Ljava/lang/Thread;Ljava/lang/Throwable;)V", thread, each.exception());
            }
            if (Strand.thrown() != null) {
                Strand.runUnder(each.context().now());
                throw Live.stop("a handler of uncaught exceptions that fails");
            }
        }
        Strand.runUnder(all.now());
    }
}
