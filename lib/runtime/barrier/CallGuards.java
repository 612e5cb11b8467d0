package vlift.runtime.barrier;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.heap.Pause;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Traps;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Lambda;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Meter;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/**
 * The slow paths of the guards before calls. One that answers true makes the method hand over; otherwise the real
 * call follows, and they have readied the heap for it.
 */
public final class CallGuards {
    private CallGuards() {
    }

    @DontInline
    public static boolean atOwnCall(Object receiver, int site) {
        if (!Run.isSharing() || receiver == null || Run.isBystander()) {
            return false;
        }
        Type type = Type.of(receiver.getClass());
        if (type.lifted && !type.mayInheritUnseen()
                || type.lambda() != null && Lambda.of(type).passesThrough(receiver)) {
            return false;
        }
        if (Run.canHandOverAt(site)) {
            return Strand.handOverAt(site);
        }
        if (type.lambda() != null && Lambda.of(type).callsProgram()) {
            Foreign.enterThrough("a method reference", receiver);
        } else {
            Foreign.enterBlind("a method reference or a proxy");
        }
        return false;
    }

    /** A key past the usual ones marks a call from aloof code: see lib/emit/plan/aloof.h. */
    @DontInline
    public static boolean atCall(Object a, Object b, Object c, Object[] many, String callee, int key, int site) {
        Meter.inRuntime();
        try {
            Target target = Linker.forGuard(callee, a);
            if (target == null) {
                return false;
            }
            Gate.note(callee, key, a, target);
            return !target.isProgram && needsLiftedCode(target, a, b, c, many, key >= Traps.KEYS, site);
        } catch (RuntimeException e) {
            throw Live.failed("a guard", e);
        } finally {
            Meter.inPlainCode();
        }
    }

    private static boolean isDirectInPause(Target target, Object first, Object second) {
        synchronized (Run.LOCK) {
            return Run.isPaused() && Pause.lasts() && Barrier.route(target, first, second) == Route.DIRECT;
        }
    }

    private static boolean needsLiftedCode(Target target, Object a, Object b, Object c, Object[] many,
            boolean isAloof, int site) {
        if (!Run.isSharing()) {
            if (target.mattersInSolo) {
                Foreign.inSolo(target, many != null ? many : new Object[] {a, b, c});
            }
            return false;
        }
        if (Run.isPaused()) {
            if (!isDirectInPause(target, a, b)) {
                Foreign.enter(target, many != null ? many : new Object[] {a, b, c});
            }
            return false;
        }
        if (!Strand.isCurrent()) {
            if (Strand.isInForeignCall()) {
                Foreign.enter(target, many != null ? many : new Object[] {a, b, c});
            }
            return false;
        }
        Strand.foreignCalls().takeAdopter();
        if (Run.handsOverForTurn(site)) {
            return true;
        }

        if (!Run.budget().allowsPlainStep() && Run.canHandOverAt(site)) {
            return Strand.handOverAt(site);
        }
        Route route = Barrier.route(target, a, b);
        if (route == Route.DIRECT) {
            boolean makes = target.rule.kind.makes || target.isNew;
            Strand.foreignCalls().awaitResult(makes && Strand.isPartial() ? Footprint.RESULT_ONLY : null);
            return false;
        }
        if (route == Route.MODEL && Run.canHandOverAt(site)) {
            return Strand.handOverAt(site);
        }
        Object[] operands = many != null ? many : new Object[] {a, b, c};
        Kind kind = Barrier.kindOf(target, a);
        Calm calm = route == Route.KIND && kind.canShare ? Calm.assess(target, kind, operands) : null;
        if (calm != null && calm.opens(target, !Strand.isPartial() && (isAloof || !Run.canHandOverAt(site)))) {
            Strand.foreignCalls().awaitResult(target.isNew && Strand.isPartial() ? Footprint.RESULT_ONLY : null);
            return false;
        }
        boolean hopeless = kind == Kind.CONTAINER
                && (a != null && Barrier.hasShadows(a) || Run.canHandOverAt(site) && !target.deservesFootprint());
        if (route != Route.MODEL && kind.hasFootprint && !target.isSuperCall && !hopeless) {
            Footprint footprint = Footprint.of(target, operands, kind);
            target.noteFootprint(footprint.allowsDirectCall());
            if (footprint.allowsDirectCall()) {
                Strand.foreignCalls().awaitResult(footprint.needsAdoption(target) ? footprint : null);
                return false;
            }
        }
        if (isAloof && kind.canShare && route == Route.KIND && !Strand.isPartial() && !target.isSuperCall
                && target.spendLook(Reach.lookIfReal(operands, target.longestLook()))) {
            Strand.foreignCalls().open(target, kind);
            return false;
        }
        if (kind.canShare && Run.canHandOverAt(site)) {
            return Strand.handOverAt(site);
        }
        Foreign.enter(target, operands);
        return false;
    }
}
