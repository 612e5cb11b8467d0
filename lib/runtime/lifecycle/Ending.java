package vlift.runtime.lifecycle;

import jdk.internal.vm.annotation.Hidden;
import vlift.runtime.barrier.Shutdown;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.frames.StackTraces;
import vlift.runtime.heap.Reach;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;

/** How configurations end after main: by its return, or by an exception that escapes it. */
public final class Ending {
    private Ending() {
    }

    /** After main. The configurations that are left last end as the JVM itself ends them. */
    @Hidden
    public static void finish() throws Throwable {
        Context returned = Strand.context();
        Thrown escaped = Strand.thrown();
        Strand.dropThrownSince(null);
        for (Thrown each = escaped; each != null; each = each.next()) {
            Strand.runUnder(each.context().now());
            if (Strand.isOver()) {
                continue;
            }
            Verdicts.failure(each.exception());
            if (!Run.isSharing() || Run.isPaused() || Shutdown.runsProgramCode()) {
                Shutdown.prepare();
                synchronized (Run.LOCK) {
                    Reach.pin(each.exception(), "an uncaught exception");
                }
                throw StackTraces.cleanAll(each.exception());
            }
            Dispatch.invoke(System.err, "print", "(Ljava/lang/String;)V",
                    "Exception in thread \"" + Strand.thread().getName() + "\" ");
            Dispatch.invoke(each.exception(), "printStackTrace", "(Ljava/io/PrintStream;)V", System.err);
            if (Strand.thrown() != null) {
                throw Live.stop("an uncaught exception that cannot be printed");
            }
            Shutdown.exit(1);
        }
        Strand.runUnder(returned.now());
        Shutdown.prepare();
    }
}
