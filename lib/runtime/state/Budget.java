package vlift.runtime.state;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;

/**
 * Narrowing by choice: weighs the time that sharing takes against what separate runs would have taken to get as
 * far, and gives up when it has fallen too far behind. What is still to come is unknown, so it risks a share of
 * what the separate runs are sure to cost: their start, and the plain code that it has seen.
 *
 * <p>The {@link Meter} gives the time of plain code, and lifted code is estimated by its steps.
 */
public final class Budget {
    private static final int STEPS_PER_LOOK = 1 << 10;
    /** What a JVM costs to start, at the least. */
    private static final double START_NANOS = 80e6;
    /** And to load a class of the program, and run its code for the first time. */
    private static final double CLASS_NANOS = 1e6;
    /** What one VBlock costs in plain compiled code, roughly. */
    private static final double BLOCK_NANOS = 1.5;
    /** The runtime's own warming up, which says nothing of the program. */
    private static final double WARM_UP_NANOS = 600e6;
    /**
     * Plain code is slower than the original, and the more so the more often it leaves for the runtime. So its time
     * counts by its own share of all time; under the whole context, where guards are quick, by no less than this.
     */
    private static final double LEAST_WORTH = 0.3;
    /** A longer period would mix phases of the program, and a shorter one has too few samples. */
    private static final long PERIOD_NANOS = 20_000_000;
    /** An overflow would waste the run. From this share of the stack on, the run goes on in plain frames. */
    private static final double MOST_STACK = 0.5;
    private static final double STAKE = 0.125;
    /** Of a test class, whose separate runs would cost little beside those of the whole suite. */
    private static final double CLASS_STAKE = 0.25;
    /** Giving up has its own cost, which a shorter delay does not repay. */
    private static final double LEAST_DEFICIT_NANOS = 1e9;
    /** With this many configurations, separate runs would never end. */
    private static final double HOPELESS_COUNT = 1e9;
    private static final String CAUSE = "sharing costs more than separate runs";

    /** Steps until the next look. */
    private int countdown = STEPS_PER_LOOK;

    private final Costs costs = new Costs();
    private final Meter meter = new Meter();
    private long pastSteps;
    private boolean enabled;
    /** The steps since the last look that were not VBlocks. */
    private int charged;
    /** Set once some limit is reached. */
    private String exhausted;
    private long lastLook;
    private long lastWall;
    /** Since the last look, before the countdown last began. */
    private int earlierSteps;
    /** The plain code's time in separate runs, so far. */
    private double shared;
    /** How far sharing has fallen back since it was last ahead. */
    private double deficit;
    private double startNanos = START_NANOS;
    private boolean hasRestarted;
    /** The processor time of the threads that ran before, less what the running one had used when it went on. */
    private long earlierThreads;

    public void start(String setting) {
        enabled = !"off".equals(setting) && Context.ALL.count() < HOPELESS_COUNT;
        enabled &= Native.startMeter();
    }

    /** A test class begins, and is judged by itself. Separate runs would each take as long to reach the first. */
    public void restart() {
        startNanos = hasRestarted ? startNanos : Math.max(startNanos, usedNanos());
        hasRestarted = true;
        shared = 0;
        deficit = 0;
    }

    /** On any thread. A test class's start is measured instead. */
    public void noteClass() {
        startNanos += hasRestarted ? 0 : CLASS_NANOS;
    }

    private long usedNanos() {
        return earlierThreads + Native.cpuNanos();
    }

    public void leaveThread() {
        earlierThreads = usedNanos();
    }

    public void enterThread() {
        earlierThreads -= Native.cpuNanos();
        Meter.inRuntime();
    }

    /** A block of lifted code begins. This may narrow. */
    public void step() {
        if (--countdown < 0) {
            look();
        }
    }

    /** Counts a step where narrowing is not safe. False if a look is due, which {@link #step} must then take. */
    public boolean allowsStep() {
        return --countdown >= 0;
    }

    /** Counts a step of plain code. False if sharing is to be given up, which only lifted code can do. */
    @ForceInline
    public boolean allowsPlainStep() {
        return --countdown >= 0 || !isSpent();
    }

    /** Gives up sharing at the next step, where that is safe. */
    public void exhaust(String cause) {
        exhausted = cause;
        countdown = 0;
    }

    /** Since the run began. */
    public long steps() {
        return pastSteps + STEPS_PER_LOOK - countdown;
    }

    /** Counts work on alternatives, in steps. */
    public void charge(int steps) {
        countdown -= steps;
        charged += steps;
    }

    @DontInline
    private void look() {
        if (enabled && Run.canSplit() && Native.stackInUse() > MOST_STACK) {
            Run.supervisor().goSolo("a recursion that is too deep for lifted code");
        }
        if (isSpent()) {
            Native.tooCostly();
            Run.supervisor().giveUpSharing(exhausted);
        }
    }

    @DontInline
    private boolean isSpent() {
        pastSteps += STEPS_PER_LOOK - countdown;
        earlierSteps += STEPS_PER_LOOK - countdown;
        countdown = STEPS_PER_LOOK;
        if (exhausted == null) {
            weigh();
        }
        boolean isSpent = exhausted != null && Run.canSplit();
        countdown = isSpent ? 0 : countdown;
        return isSpent;
    }

    private void weigh() {
        long wall = System.nanoTime();
        if (wall - lastWall < PERIOD_NANOS) {
            return;
        }
        double steps = earlierSteps;
        meter.read();
        double plainShare = meter.shareOf(Meter.WHOLE) + meter.shareOf(Meter.PARTIAL);
        if (lastWall != 0 && Run.canSplit()) {
            costs.add((long) ((wall - lastWall) * meter.shareOf(Meter.RUNTIME)));
        }
        lastWall = wall;
        earlierSteps = 0;
        long now = enabled ? usedNanos() : 0;
        double elapsed = now - Math.max(lastLook, WARM_UP_NANOS);
        double lifted = (steps - charged) * BLOCK_NANOS;
        lastLook = now;
        charged = 0;

        if (!enabled || !Run.canSplit() || elapsed < 0 || Run.isTraced()) {
            return;
        }
        double all = Context.ALL.count();
        double running = Strand.context().count();
        double whole = all * meter.shareOf(Meter.WHOLE) * Math.max(LEAST_WORTH, plainShare);
        double partial = Math.min(running, all / 2) * meter.shareOf(Meter.PARTIAL) * plainShare;
        double plain = (whole + partial) * elapsed;
        shared += plain;
        deficit = Math.max(0, deficit + elapsed - plain - running * lifted);
        double stake = hasRestarted ? CLASS_STAKE : STAKE;
        if (deficit > Math.max(LEAST_DEFICIT_NANOS, stake * (shared + startNanos * all))) {
            exhausted = CAUSE;
        }
    }
}
