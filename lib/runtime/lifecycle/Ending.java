package vlift.runtime.lifecycle;

import jdk.internal.vm.annotation.Hidden;
import vlift.runtime.barrier.Shutdown;
import vlift.runtime.contexts.Context;
import vlift.runtime.frames.StackTraces;
import vlift.runtime.heap.Reach;
import vlift.runtime.models.threads.Hooks;
import vlift.runtime.models.threads.Uncaught;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.threads.Baton;
import vlift.runtime.threads.Life;
import vlift.runtime.threads.Release;
import vlift.runtime.threads.Wait;
import vlift.runtime.values.Narrowing;

/** How configurations end after main: by its return, or by an exception that escapes it. */
public final class Ending {
    private static final String CAUSE = "an uncaught exception";

    private Ending() {
    }

    /** After main. The configurations that are left last end as the JVM itself ends them. */
    @Hidden
    public static void finish() throws Throwable {
        Context returned = Strand.context();
        Context failed = Context.NONE;
        for (Thrown each = Strand.thrown(); each != null; each = each.next()) {
            Strand.runUnder(each.context().now());
            if (Strand.isOver()) {
                continue;
            }
            Verdicts.failure(each.exception());
            if (!Run.isSharing() || Run.isPaused()) {
                throw leaveToJvm(each.exception());
            }
            failed = failed.or(each.context());
        }
        Strand.runUnder(returned.now());
        Uncaught.report(Strand.MAIN);
        if (Run.isThreaded() && Baton.canPass()) {
            Baton.await(new Wait(Wait.For.OTHERS, null, 0));
        }
        Hooks.run();
        if (!Run.canSplit() && Narrowing.decide(failed, Strand.context(), CAUSE)) {
            throw leaveToJvm(Life.endSilently());
        }
        if (!failed.isEmpty()) {
            Strand.runUnder(failed.now());
            Shutdown.exit(1);
            Strand.runUnder(Context.ALL);
        }
        Shutdown.prepare();
        Release.putDown();
    }

    private static Throwable leaveToJvm(Throwable exception) {
        Strand.dropThrownSince(null);
        Shutdown.prepare();
        synchronized (Run.LOCK) {
            Reach.pin(exception, CAUSE);
        }
        StackTraces.cleanAll(exception);
        Release.putDown();
        return exception;
    }
}
