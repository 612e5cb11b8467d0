package vlift.runtime;

import java.lang.reflect.Modifier;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.frames.Frame;
import vlift.runtime.frames.Site;
import vlift.runtime.heap.Globals;
import vlift.runtime.heap.Memory;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.symbols.Words;
import vlift.runtime.threads.Release;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;

/**
 * A hot loop of a lifted frame goes back to plain code. The frame waits, with its parked paths and the locals that
 * the loop leaves alone, and calls the method's plain copy, which jumps from its entry to the loop's head.
 * At the first guard that says yes, or where the loop ends, the plain copy hands over to the same frame again.
 */
public final class Reentry {
    private static final int FIRST_WAIT = 200;
    private static final int LONGEST_WAIT = 1 << 13;
    /** A shorter stay in plain code does not repay the way there and back. */
    private static final long WORTHWHILE_NANOS = 1_000;

    /** No path may be parked at this rank or below, or it would have had its turn inside the loop. */
    private final int highestRank;
    /** The locals whose values the loop may read, and all that it reads or writes. */
    private final int[] needed;
    private final int[] touched;
    private Target method;
    private Object standIn;
    private int wait = FIRST_WAIT;
    private int patience = 1;

    private Reentry(Words words) {
        highestRank = words.number();
        needed = words.numbers();
        touched = words.numbers();
    }

    /** At a loop's head in lifted code. True if the frame has moved on, and its entry says where to. */
    public static boolean repeats(Sites sites, int index) {
        Site site = sites.all[index];
        if (site.link() == null) {
            site.linkTo(new Reentry(new Words(site.operand)));
        }
        Reentry loop = (Reentry) site.link();
        Frame.offerTurn();
        return --loop.wait < 0 && loop.run(Frame.running(), site.number);
    }

    /** Opens each plain copy that has such a loop. */
    @ForceInline
    public static int loop() {
        return Strand.transfer().wantsLoop() ? take() : 0;
    }

    @DontInline
    private static int take() {
        return Strand.isCurrent() ? Strand.transfer().takeLoop() : 0;
    }

    /** Opens a plain copy that has no room for the ways into its loops; the frame then stays in lifted code. */
    public static void refuse() {
        if (loop() != 0) {
            throw new UnsupportedOperationException();
        }
    }

    /** At the head of a loop with loops inside: whether the plain copy is still on its way to one of those. */
    @ForceInline
    public static boolean passes(int entered) {
        return entered != 0 && Strand.isCurrent() && Strand.transfer().isLoading();
    }

    public static Object local(int slot) {
        return Frame.running().variables[slot];
    }

    /** The plain copy has all its locals. */
    public static void loaded() {
        Strand.transfer().endLoading();
        Release.putDown();
    }

    /** The guard at a place outside a loop that the loop leads to. */
    @ForceInline
    public static boolean leaves(int entered, int loop, int site) {
        return entered == loop && Strand.handOverAt(site);
    }

    static int[] touchedBy(Site loop) {
        return ((Reentry) loop.link()).touched;
    }

    @DontInline
    private boolean run(Frame frame, int site) {
        Object[] arguments = isReady(frame) ? arguments(frame) : null;
        if (arguments == null) {
            backOff();
            return false;
        }
        Context context = Strand.context();
        Thrown before = Strand.thrown();
        long start = System.nanoTime();
        frame.goAway();
        Strand.transfer().askForLoop(site);
        Object result = Invoker.invoke(method, arguments);
        if (Strand.transfer().isLoading()) {
            // The plain copy refuses, or a local's declared type is missing or out of its reach.
            Strand.transfer().takeLoop();
            Strand.transfer().endLoading();
            wait = Integer.MAX_VALUE;
            Strand.runUnder(context);
            Strand.dropThrownSince(before);
            return false;
        }
        if (System.nanoTime() - start < WORTHWHILE_NANOS) {
            backOff();
        } else {
            wait = 0;
            patience = 1;
        }
        if (frame.isAway()) {
            frame.endPath(result);
        }
        return true;
    }

    private void backOff() {
        patience = Math.min(patience * 2, LONGEST_WAIT);
        wait = patience;
    }

    private boolean isReady(Frame frame) {
        if (Run.isTraced() || Globals.differ() || frame.hasPathUpTo(highestRank)) {
            return false;
        }
        for (int slot : needed) {
            frame.variables[slot] = Choice.lazilyHere(frame.variables[slot]);
            if (frame.variables[slot] instanceof Choice) {
                return false;
            }
        }
        return true;
    }

    /** The plain copy overwrites them all, but the JVM wants a receiver; null if none can be had. */
    private Object[] arguments(Frame frame) {
        if (method == null) {
            method = frame.body.target();
        }
        if (method == null) {
            return null;
        }
        Object[] arguments = new Object[method.types.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = Prim.initial(method.types[i]);
        }
        if (method.isStatic) {
            return arguments;
        }
        arguments[0] = frame.receiver() != null ? frame.receiver() : frame.variables[0];
        if (arguments[0] instanceof Choice || !method.owner.isInstance(arguments[0])) {
            if (standIn == null && !Modifier.isAbstract(method.owner.getModifiers())) {
                standIn = Memory.allocate(method.owner);
            }
            arguments[0] = standIn;
        }
        return arguments[0] == null ? null : arguments;
    }
}
