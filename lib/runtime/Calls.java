package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.frames.Frame;
import vlift.runtime.frames.Nulls;
import vlift.runtime.frames.Site;
import vlift.runtime.frames.Twins;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Roles;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Run;
import vlift.runtime.values.Operands;

/** The call instructions of lifted code. */
public final class Calls {
    private static final Twins.Caller CALLER = new Twins.Caller() {
        @Override
        public Object call(Site site, Object[] arguments) {
            return Dispatch.dispatch(site.operand, arguments, null);
        }
    };

    private Calls() {
    }

    public static Object[] pack() {
        return new Object[0];
    }

    public static Object[] pack(Object a) {
        return new Object[] {a};
    }

    public static Object[] pack(Object a, Object b) {
        return new Object[] {a, b};
    }

    public static Object[] pack(Object a, Object b, Object c) {
        return new Object[] {a, b, c};
    }

    public static Object[] pack(Object a, Object b, Object c, Object d) {
        return new Object[] {a, b, c, d};
    }

    /** Packs a value in front of those that lay above it on the stack. */
    public static Object[] prepend(Object first, Object[] rest) {
        return Operands.prepend(first, rest);
    }

    public static Object invoke(Object[] arguments, Sites sites, int index) {
        Site site = sites.all[index];
        Target target = site.firstTarget();
        if (target != null && (site.firstReceiver() == void.class
                || arguments[0] != null && arguments[0].getClass() == site.firstReceiver())) {
            return site.check(Dispatch.call(target, arguments));
        }
        return invokeAt(arguments, site);
    }

    /** For a call that stands in each copy of a finally block. */
    public static Object invokeTwin(Object[] arguments, Sites sites, int index) {
        vlift.runtime.frames.Frame frame = Frame.running();
        if (frame.hasOnePath()) {
            return invoke(arguments, sites, index);
        }
        Site site = sites.all[index];
        if (site.operand.charAt(0) != Linker.STATIC) {
            Nulls.admit(arguments[0], site);
            site.check(null);
        }
        return site.check(Twins.call(frame, site, arguments, CALLER));
    }

    @DontInline
    private static Object invokeAt(Object[] arguments, Site site) {
        Object first = arguments.length == 0 ? null : arguments[0];
        char way = site.operand.charAt(0);
        if (way != Linker.STATIC && way != Linker.NEW && !Nulls.admit(first, site)) {
            return site.check(null);
        }
        if (site.role >= Site.LOOP_TEST && Run.hasOptionalElements() && Run.canSplit()
                && Roles.collections().hasIterators()) {
            Frame.running().sendRound(Roles.collections().idleAt(first), site.role - Site.LOOP_TEST);
        }
        Target target = first == null ? null : site.targetFor(first.getClass());
        return site.check(
                target != null ? Dispatch.call(target, arguments) : Dispatch.dispatch(site.operand, arguments, site));
    }
}
