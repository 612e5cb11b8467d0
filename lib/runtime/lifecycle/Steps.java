package vlift.runtime.lifecycle;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import vlift.runtime.contexts.Context;
import vlift.runtime.frames.StackTraces;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/**
 * Counts calls and loop iterations in each test, to cut off endless mutants and options. The counts are by context and
 * outside the program's state: one in a field would differ between all configurations, and so end sharing. Each
 * configuration of a context has taken at least that context's steps, and an endless one repeats some context.
 *
 * <p>A census is a run of the unchanged program, which tells pipelines/lib/steps.bash what is usual.
 */
public final class Steps {
    // As the counter in lib/mutate/holders.c reads them.
    private static final int GO_ON = 0;
    private static final int CUT_OFF = 1;
    private static final int OVERFLOW = 2;
    private static final int EXIT = 3;

    /** As MUTANT_CUT_OFF in lib/base/option.h. */
    private static final String CAUSE = "cut off as endless";

    private static final boolean IS_CENSUS = Boolean.getBoolean("vlift.census");
    /** There are no tests, so it is the program that is cut off. */
    private static final boolean EXITS = Boolean.getBoolean("vlift.steps.exit");
    /** Set only for mutants. */
    private static final long USUAL = Long.getLong("vlift.steps.usual", Long.MAX_VALUE);
    private static final long MOST = Long.getLong("vlift.steps.most", Long.MAX_VALUE);

    /** Well short of a real overflow, which would end a shared run. */
    private static final int MOST_FRAMES = 6000;
    private static final int STEPS_BETWEEN_LOOKS = 256;

    private static final Map<Context, long[]> COUNTS = new IdentityHashMap<>();
    private static final BitSet REACHED = new BitSet();
    private static String test;
    private static long total;
    private static long announced;

    private Steps() {
    }

    /** Starts afresh, for this test or for what lies between two (null). */
    public static void restart(String name) {
        synchronized (Run.LOCK) {
            COUNTS.clear();
            total = 0;
            test = name;
        }
    }

    public static int take() {
        synchronized (Run.LOCK) {
            if (IS_CENSUS) {
                if (++total > announced) {
                    announced = 2 * total;
                    announce("steps", announced);
                }
                return GO_ON;
            }
            long[] count = COUNTS.get(Strand.context());
            if (count == null) {
                count = new long[1];
                COUNTS.put(Strand.context(), count);
            }
            return ++count[0] > Math.min(USUAL, MOST) ? judge(count[0]) : GO_ON;
        }
    }

    private static int judge(long count) {
        if (count <= MOST) {
            return count % STEPS_BETWEEN_LOOKS == 0 && isDeep() ? OVERFLOW : GO_ON;
        }
        if (EXITS) {
            Native.failure(Strand.context().node(), CAUSE, StackTraces.place());
            COUNTS.remove(Strand.context()); // for shutdown hooks
            return EXIT;
        }
        if (count == MOST + 1 && test != null) {
            // The test may catch what is thrown, but it would never have ended.
            Native.test(Strand.context().node(), test, "fail", CAUSE, "");
        }
        return CUT_OFF;
    }

    private static boolean isDeep() {
        return StackWalker.getInstance().walk(frames -> frames.skip(MOST_FRAMES).findAny().isPresent());
    }

    public static void reach(int mutant) {
        if (!IS_CENSUS) {
            return;
        }
        synchronized (Run.LOCK) {
            if (!REACHED.get(mutant)) {
                REACHED.set(mutant);
                announce("reached", mutant);
            }
        }
    }

    private static void announce(String what, long number) {
        String line = "\nvlift-census ".concat(what).concat(" ").concat(Long.toString(number)).concat("\n");
        try {
            new FileOutputStream(FileDescriptor.err).write(line.getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
