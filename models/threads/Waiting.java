package vlift.runtime.models.threads;

import java.util.concurrent.TimeUnit;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Pause;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.threads.Baton;
import vlift.runtime.threads.Interrupts;
import vlift.runtime.values.Prim;

/** What the models of waits share. */
public final class Waiting {
    private static final long NANOS_PER_MILLISECOND = 1_000_000;
    private static final int MOST_NANOS = 999_999;

    private Waiting() {
    }

    /** Whether a wait can go through the scheduler, or need not. */
    public static boolean isPossible() {
        Initialisation.demote();
        Run.noteEffect();
        return !Run.isThreaded() || Baton.canPass();
    }

    /** From milliseconds and nanoseconds, or a Duration, at this position. 0 for none, negative for a wrong one. */
    static long nanosIn(Object[] operands, int position) {
        if (position == operands.length) {
            return 0;
        }
        if (!(operands[position] instanceof Prim millis)) {
            return operands[position] instanceof java.time.Duration duration && !duration.isZero()
                    ? TimeUnit.NANOSECONDS.convert(duration)
                    : -1;
        }
        long rest = position + 1 < operands.length ? Prim.asLong(operands[position + 1]) : 0;
        if (millis.bits < 0 || rest < 0 || rest > MOST_NANOS) {
            return -1;
        }
        return Math.min(millis.bits, Long.MAX_VALUE / NANOS_PER_MILLISECOND - 1) * NANOS_PER_MILLISECOND + rest;
    }

    /** Clears the flag and throws, where it is set in this part. */
    static void throwIfInterrupted(Context part, String message) {
        Context before = Strand.context();
        Context taken = Strand.isOver() ? Context.NONE : Interrupts.take(part);
        if (taken != Context.NONE) {
            Strand.runUnder(taken);
            Strand.raise(new InterruptedException(message));
            Strand.runUnder(before.without(taken));
        }
    }

    /** The kind of a real call that waits, once no other thread depends on the baton. */
    static Kind beforeRealWait(Target target) {
        if (Run.isThreaded()) {
            Pause.begin(target.cause());
        }
        return Kind.BORROWS;
    }
}
