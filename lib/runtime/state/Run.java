package vlift.runtime.state;

import java.io.PrintStream;
import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;
import vlift.runtime.contexts.Context;

/** All that belongs to one run: how far it still shares, its budget and its trace. A JVM has one run. */
public final class Run {
    /** Guards shadows and the live set wherever another thread may be about. */
    public static final Object LOCK = Context.class;

    /** The most steps that nested forks may multiply to. Past it, the run narrows. */
    public static final int MOST_ALTERNATIVES = 4096;

    private static final Run CURRENT = new Run();
    /** Taken here, so that it is the thread which starts the run that gets the strand. */
    private static final Strand STRAND = Strand.RUNNING;

    @Stable
    private final Budget budget = new Budget();
    @Stable
    private final BlockTrace trace = new BlockTrace();
    private Supervisor supervisor;
    private boolean sharing;
    /** While it shares, and one thread runs at a time. */
    private boolean splitting;
    private boolean threaded;
    private boolean turnDue;
    private boolean watching;
    private boolean single;
    private boolean vast;
    private boolean optionalElements;
    private long effects;
    private long detours;
    private String soloCause = "an option is read in a run that does not share";
    private PrintStream out;
    private PrintStream err;

    private Run() {
    }

    /** The mode is the driver's: shared, solo or single. The program has not run yet. */
    public static void start(String mode, Supervisor supervisor) {
        CURRENT.supervisor = supervisor;
        CURRENT.single = mode.equals("single");
        CURRENT.sharing = mode.equals("shared");
        CURRENT.splitting = CURRENT.sharing;
        CURRENT.watching = !CURRENT.single;
        CURRENT.vast = CURRENT.sharing && Context.ALL.count() > MOST_ALTERNATIVES;
        CURRENT.optionalElements = CURRENT.vast;
        CURRENT.out = System.out;
        CURRENT.err = System.err;
    }

    /** Whether conditional values may still arise. Once false, a read of one narrows instead. */
    @ForceInline
    public static boolean isSharing() {
        return CURRENT.sharing;
    }

    /** Whether some option is still open, so that calls into the JDK need a look. */
    @ForceInline
    public static boolean isWatching() {
        return CURRENT.watching;
    }

    /** Whether the run had one configuration from its start, on classes without guards. */
    public static boolean isSingle() {
        return CURRENT.single;
    }

    /** Whether it began to share among too many configurations for a value to have an alternative for each. */
    public static boolean isVast() {
        return CURRENT.vast;
    }

    /** Whether some collection may hold optional elements. */
    public static boolean hasOptionalElements() {
        return CURRENT.optionalElements;
    }

    public static void noteOptionalElements() {
        CURRENT.optionalElements = true;
    }

    /**
     * Whether it shares but for threads that run side by side: shadows stay, and whichever thread reads one narrows.
     */
    public static boolean isPaused() {
        return CURRENT.sharing && !CURRENT.splitting;
    }

    /** Whether several threads take turns with the strand. */
    @ForceInline
    public static boolean isThreaded() {
        return CURRENT.threaded;
    }

    public static void setThreaded(boolean value) {
        CURRENT.threaded = value;
    }

    /** Whether the running thread is asked to let another have the strand. */
    @ForceInline
    public static boolean isTurnDue() {
        return CURRENT.turnDue;
    }

    public static void setTurnDue(boolean value) {
        CURRENT.turnDue = value;
    }

    /** For a guard, which hands over if that is asked for, since only lifted code can stop in between. */
    public static boolean handsOverForTurn(int site) {
        return CURRENT.turnDue && canHandOverAt(site) && Strand.handOverAt(site);
    }

    /** Under the whole context. */
    public static void pause(String cause) {
        CURRENT.soloCause = "an option is read after " + cause;
        CURRENT.splitting = false;
    }

    public static void resume() {
        CURRENT.splitting = true;
    }

    /** Once no object has a shadow left. */
    public static void endSharing(String cause) {
        CURRENT.soloCause = "an option is read after " + cause;
        CURRENT.sharing = false;
        CURRENT.splitting = false;
    }

    /** Once one configuration is left, and no static field has a shadow. */
    public static void endWatching() {
        CURRENT.watching = false;
    }

    /** Whether the running code may divide its context, and give a conditional result. */
    @ForceInline
    public static boolean canSplit() {
        return CURRENT.splitting && STRAND.foreignCalls.depth == 0;
    }

    /** Whether plain code on this thread may hand its frame over. */
    public static boolean canHandOver() {
        return canSplit() && Thread.currentThread() == STRAND.thread;
    }

    public static boolean canHandOverAt(int site) {
        return site != Transfer.NOWHERE && canHandOver();
    }

    /** Finalizers and cleaners run whenever they like; they see the heap as it is and get no checks. */
    public static boolean isBystander() {
        return canSplit() && Thread.currentThread() != STRAND.thread;
    }

    public static String whyNotSplit() {
        return CURRENT.splitting ? "a conditional value in a callback from " + Strand.foreignCalls().innermostCallee()
                                 : CURRENT.soloCause;
    }

    /** Counts output, an unknown call, or a write under a partial context to an object that exists beyond it. */
    public static void noteEffect() {
        CURRENT.effects++;
    }

    public static long effects() {
        return CURRENT.effects;
    }

    /** Counts the times that the program's code has left the way that real code could take too. */
    public static void noteDetour() {
        CURRENT.detours++;
    }

    public static long detours() {
        return CURRENT.detours;
    }

    /** Whether it is the standard output or error that the run began with. */
    public static boolean isConsole(Object stream) {
        return stream == CURRENT.out || stream == CURRENT.err;
    }

    /** Whether calls must stay in lifted code, so that no call of a traced method is missed. */
    public static boolean isTraced() {
        return CURRENT.trace.prefixes != null;
    }

    public static BlockTrace trace() {
        return CURRENT.trace;
    }

    @ForceInline
    public static Budget budget() {
        return CURRENT.budget;
    }

    public static Supervisor supervisor() {
        return CURRENT.supervisor;
    }
}
