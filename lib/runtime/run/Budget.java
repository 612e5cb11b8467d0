package vlift.runtime;

/**
 * Narrowing by choice: weighs the time that sharing has taken against what separate runs would have taken to
 * get as far, and gives up when it is clearly behind.
 */
final class Budget {
    private static final int STEPS_PER_LOOK = 1 << 12;
    /** What a JVM costs to start and warm up, at the least. */
    private static final double START_NANOS = 50e6;
    /** What one VBlock costs in plain compiled code, roughly. */
    private static final double BLOCK_NANOS = 3;
    /** The share of brute force's time that a run may risk before it has shown any gain. */
    private static final double STAKE = 0.15;
    private static final double GRACE_NANOS = 600e6;
    /** Lifted code that takes this long for a look's worth of steps has been waiting for plain code. */
    private static final double LIFTED_NANOS_PER_LOOK = STEPS_PER_LOOK * 20_000.0;

    private static boolean enabled;
    private static int countdown = STEPS_PER_LOOK;
    private static long lastLook;
    private static double spent;
    private static double saved;

    private Budget() {
    }

    static void start(String setting) {
        enabled = !"off".equals(setting);
        lastLook = Native.cpuNanos();
    }

    static void step() {
        if (--countdown < 0) {
            look();
        }
    }

    /** Counts work that is done outside VBlocks, in steps. */
    static void charge(int steps) {
        countdown -= steps;
    }

    private static void look() {
        countdown = STEPS_PER_LOOK;
        if (!enabled || !Run.canSplit() || Tracer.enabled) {
            return;
        }
        long now = Native.cpuNanos();
        double elapsed = now - lastLook;
        lastLook = now;
        double running = Run.context.count();
        spent += elapsed;
        saved += running * (STEPS_PER_LOOK * BLOCK_NANOS + Math.max(0, elapsed - LIFTED_NANOS_PER_LOOK));
        if (spent > GRACE_NANOS && spent > saved + STAKE * START_NANOS * Context.ALL.count()) {
            throw Live.stop(Live.TOO_COSTLY, "sharing costs more than separate runs");
        }
    }
}
