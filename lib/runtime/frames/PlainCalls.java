package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/**
 * The guards of plain code around calls. A call that may leave the program gets its reference operands looked at
 * before, and its result after; any call may come back with a conditional outcome pending.
 */
public final class PlainCalls {
    /** By the hash of a method's name: whether a lambda or a proxy that needs a look implements such a method. */
    private static final boolean[] ODD = new boolean[Plain.KEYS];

    /** What the direct call under way could reach, if what it makes must be told from that. */
    private static Footprint adopter;

    private PlainCalls() {
    }

    static void markOdd(String methodName) {
        ODD[Plain.key(methodName)] = true;
    }

    /** How many calls of unlifted code are open; a method notes it on entry, and gives it to the guards below. */
    @ForceInline
    public static int level() {
        return Foreign.depth;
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
        return Run.watching && !Gate.isOpen(a, b, callee, key) && atCall(a, b, c, null, callee, key, site);
    }

    public static boolean callsWithMany(Object[] all, String callee, int key, int site) {
        return Run.watching && atCall(all[0], all[1], all[2], all, callee, key, site);
    }

    /** Before a call through one of the program's own interfaces. */
    @ForceInline
    public static boolean callsOwn(Object receiver, int key, int site) {
        return ODD[key] && atOwnCall(receiver, site);
    }

    /** Before a string concatenation, for each operand that is no string. */
    public static boolean joins(Object operand, int site) {
        if (!Run.sharing || operand == null || Type.of(operand.getClass()).isInert() || Run.isBystander()) {
            return false;
        }
        if (Handover.isPossible(site)) {
            return Handover.at(site);
        }
        Foreign.enter(Linker.exact(String.class, "valueOf", "(Ljava/lang/Object;)Ljava/lang/String;"),
                new Object[] {operand});
        return false;
    }

    /** Before a record's generated toString, hashCode or equals, which read its fields unguarded. */
    public static boolean inspects(Object record, Object other, int site) {
        if (!Run.sharing || Run.isBystander() || RecordMethods.isPlain(record) && RecordMethods.isPlain(other)) {
            return false;
        }
        if (Handover.isPossible(site)) {
            return Handover.at(site);
        }
        Foreign.enterUnseen("a record's generated method", record, other);
        return false;
    }

    /** Before a call whose bootstrap method the runtime does not know. */
    public static void callsDynamic() {
        if (Run.watching && !Run.isBystander()) {
            Run.goSingle("a dynamic call or constant of an unknown kind");
        }
    }

    /** Before a constructor that may meet an option before super(), where it could not hand over. */
    public static boolean constructs(int site) {
        return Handover.isPossible(site) && Handover.at(site);
    }

    /** After a lambda is made. Gives the instance that lifted code would get, if that is a shared one. */
    @ForceInline
    public static Object made(Object lambda, String description) {
        return Run.sharing || Lambda.anyMadeLifted ? Lambda.made(lambda, description) : lambda;
    }

    @ForceInline
    public static boolean after(int site) throws Throwable {
        return Handover.pending && atOutcome(site);
    }

    @ForceInline
    public static boolean after(int level, int site) throws Throwable {
        return after(null, level, site);
    }

    @ForceInline
    public static boolean after(Object result, int level, int site) throws Throwable {
        if (Run.foreign || adopter != null) {
            cleanUp(result, level);
        }
        return after(site);
    }

    /** Opens each handler. */
    public static void caught(Object exception, int level) {
        if (exception instanceof VirtualMachineError error) {
            Live.overflowed(error);
        }
        if (Run.foreign || adopter != null) {
            forget();
            cleanUp(null, level);
        }
    }

    /** Before a method that unlifted code could have called returns an object. */
    @ForceInline
    public static void returns(Object result) {
        if (Run.foreign) {
            Foreign.receives(result);
        }
    }

    static void forget() {
        if (Thread.currentThread() == Run.MAIN) {
            adopter = null;
        }
    }

    @DontInline
    private static void cleanUp(Object result, int level) {
        if (Thread.currentThread() != Run.MAIN) {
            return;
        }
        Footprint footprint = adopter;
        adopter = null;
        if (Foreign.depth > level) {
            Foreign.leave(level, result);
        } else if (footprint != null && Run.sharing) {
            footprint.adopt(result);
        }
    }

    @DontInline
    private static boolean atOutcome(int site) throws Throwable {
        if (Thread.currentThread() != Run.MAIN) {
            return false;
        }
        if (site != Handover.NOWHERE) {
            return Handover.at(site);
        }
        Handover.narrow();
        return false;
    }

    @DontInline
    private static boolean atOwnCall(Object receiver, int site) {
        if (!Run.sharing || receiver == null || Run.isBystander()) {
            return false;
        }
        Type type = Type.of(receiver.getClass());
        if (type.lifted || type.lambda != null && type.lambda.passesThrough(receiver)) {
            return false;
        }
        if (Handover.isPossible(site)) {
            return Handover.at(site);
        }
        Foreign.enterBlind("a method reference or a proxy");
        return false;
    }

    @DontInline
    private static boolean atCall(Object a, Object b, Object c, Object[] many, String callee, int key, int site) {
        try {
            Target target = Linker.forGuard(callee, a);
            if (target == null) {
                return false;
            }
            Gate.note(callee, key, a, target);
            return !target.isProgram && needsLiftedCode(target, a, b, c, many, site);
        } catch (RuntimeException e) {
            throw Live.failed("a guard", e);
        }
    }

    private static boolean needsLiftedCode(Target target, Object a, Object b, Object c, Object[] many, int site) {
        if (!Run.sharing) {
            if (target.mattersInSolo) {
                Foreign.inSolo(target, a, b);
            }
            return false;
        }
        boolean main = Thread.currentThread() == Run.MAIN;
        if (!main) {
            if (Run.foreign) {
                Foreign.enter(target, many != null ? many : new Object[] {a, b, c});
            }
            return false;
        }
        adopter = null;
        Model.Route route = Barrier.route(target, a, b);
        if (route == Model.Route.DIRECT) {
            adopter = target.rule.kind.makes && Run.context != Context.ALL ? Footprint.RESULT_ONLY : null;
            return false;
        }
        if (route == Model.Route.MODEL && Handover.isPossible(site)) {
            return Handover.at(site);
        }
        Object[] operands = many != null ? many : new Object[] {a, b, c};
        Rule.Kind kind = Barrier.kindOf(target, a);
        boolean hopeless = kind == Rule.Kind.CONTAINER && a != null && Barrier.hasShadows(a);
        if (route != Model.Route.MODEL && kind.hasFootprint && !target.isSuperCall && !hopeless) {
            Footprint footprint = Footprint.of(operands, kind);
            if (footprint.allowsDirectCall()) {
                adopter = footprint.needsAdoption(target) ? footprint : null;
                return false;
            }
        }
        if (kind.canShare && Handover.isPossible(site)) {
            return Handover.at(site);
        }
        Foreign.enter(target, operands);
        return false;
    }
}
