package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.barrier.CallGuards;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.barrier.Gate;
import vlift.runtime.barrier.Unguarded;
import vlift.runtime.dispatch.RecordMethods;
import vlift.runtime.frames.Outcomes;
import vlift.runtime.heap.Solo;
import vlift.runtime.heap.Traps;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Lambda;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.RealCalls;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Transfer;

/**
 * The guards of plain code around calls. A call that may leave the program gets its reference operands looked at
 * before, and its result after; any call may come back with a conditional outcome pending.
 */
public final class PlainCalls {
    private PlainCalls() {
    }

    /** How many calls of unlifted code are open; a method notes it on entry, and gives it to the guards below. */
    @ForceInline
    public static int level() {
        return Strand.foreignDepth();
    }

    @ForceInline
    public static boolean calls(Object a, String callee, int key, int site) {
        return calls(a, null, null, callee, key, site);
    }

    @ForceInline
    public static boolean calls(Object a, Object b, String callee, int key, int site) {
        return calls(a, b, null, callee, key, site);
    }

    @ForceInline
    public static boolean calls(Object a, Object b, Object c, String callee, int key, int site) {
        return Run.isWatching() && !Gate.isOpen(a, b, callee, key)
                && CallGuards.atCall(a, b, c, null, callee, key, site);
    }

    public static boolean callsWithMany(Object[] all, String callee, int key, int site) {
        return Run.isWatching() && CallGuards.atCall(all[0], all[1], all[2], all, callee, key, site);
    }

    /** Before a call through one of the program's own interfaces. */
    @ForceInline
    public static boolean callsOwn(Object receiver, int key, int site) {
        return Traps.isOdd(key) && CallGuards.atOwnCall(receiver, site);
    }

    /** Before a string concatenation, for each operand that is no string. */
    public static boolean joins(Object operand, int site) {
        if (!Run.isSharing() || operand == null || Type.of(operand.getClass()).isInert() || Run.isBystander()) {
            return false;
        }
        if (Run.canHandOverAt(site)) {
            return Strand.handOverAt(site);
        }
        Foreign.enter(Linker.exact(String.class, "valueOf", "(Ljava/lang/Object;)Ljava/lang/String;"),
                new Object[] {operand});
        return false;
    }

    /** Before a record's generated toString, hashCode or equals, which read its fields unguarded. */
    public static boolean inspects(Object record, Object other, int site) {
        if (!Run.isSharing() || Run.isBystander() || RecordMethods.isPlain(record) && RecordMethods.isPlain(other)) {
            return false;
        }
        if (Run.canHandOverAt(site)) {
            return Strand.handOverAt(site);
        }
        Foreign.enterUnseen("a record's generated method", record, other);
        return false;
    }

    /** Before Method.invoke, in a class that was defined while the program runs. */
    public static void invokes(Object method) {
        Unguarded.beforeInvoking(method);
    }

    /** Before a call whose bootstrap method the runtime does not know. */
    public static void callsDynamic() {
        if (Run.isWatching() && !Run.isBystander()) {
            Solo.goSingle("a dynamic call or constant of an unknown kind");
        }
    }

    /** Before a constructor that may meet an option before super(), where it could not hand over. */
    public static boolean constructs(int site) {
        return Run.canHandOverAt(site) && Strand.handOverAt(site);
    }

    /** After a lambda is made. Gives the instance that lifted code would get, if that is a shared one. */
    @ForceInline
    public static Object made(Object lambda, String description) {
        return Run.isWatching() || Lambda.anyMadeLifted() ? Lambda.made(lambda, description) : lambda;
    }

    @ForceInline
    public static boolean after(int site) throws Throwable {
        return Strand.isOutcomePending() && atOutcome(site);
    }

    @ForceInline
    public static boolean after(int level, int site) throws Throwable {
        return after(null, level, site);
    }

    @ForceInline
    public static boolean after(Object result, int level, int site) throws Throwable {
        if (Strand.hasCallToClose()) {
            RealCalls.returned(result, level);
        }
        return after(site);
    }

    /** Opens each handler. */
    public static void caught(Object exception, int level) {
        if (exception instanceof VirtualMachineError error) {
            Live.overflowed(error);
        }
        RealCalls.threw(level);
    }

    /** Before a method that unlifted code could have called returns an object. */
    @ForceInline
    public static void returns(Object result) {
        if (Strand.isInForeignCall() || Run.isPaused()) {
            Foreign.receives(result);
        }
    }

    @DontInline
    private static boolean atOutcome(int site) throws Throwable {
        if (!Strand.isCurrent()) {
            return false;
        }
        if (site != Transfer.NOWHERE) {
            return Strand.handOverAt(site);
        }
        Outcomes.narrow();
        return false;
    }
}
