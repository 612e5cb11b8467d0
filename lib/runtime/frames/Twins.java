package vlift.runtime.frames;

import java.util.ArrayList;
import java.util.List;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.values.Prim;

/**
 * The paths of a frame that wait at a call in a copy of a {@code finally} block. Those that come to other copies with
 * the same arguments make it together, so that it narrows only as much as one shared call does.
 *
 * <p>The copies of a call have the same negative role, which is lower for later calls. It also holds the rank at which
 * the last copy ends; no path beyond that is waited for.
 */
public final class Twins {
    private final List<Waiter> waiters = new ArrayList<>();
    /** The one that is on its way back to its call. */
    private Waiter resumed;

    /** Makes a call, and leaves its exceptions pending. */
    public interface Caller {
        Object call(Site site, Object[] arguments);
    }

    private static final class Waiter {
        final Site site;
        final int lastRank;
        final Context context = Strand.context();
        final Object[] variables;
        final Object[] arguments;
        // Once another path has made the call for it.
        boolean isServed;
        Object result;
        Thrown thrown;

        Waiter(Frame frame, Site site, Object[] arguments) {
            this.site = site;
            this.arguments = arguments;
            lastRank = (-site.role - 1) % frame.body.blockOfRank.length;
            variables = frame.variables;
        }
    }

    /** Makes the call, or has had it made. If the path is to wait first, this does not return. */
    @DontInline
    public static Object call(Frame frame, Site site, Object[] arguments, Caller caller) {
        Twins twins = frame.twins();
        Waiter self = twins.resumed;
        twins.resumed = null;
        if (self != null && self.isServed) {
            for (Thrown each = self.thrown; each != null; each = each.next()) {
                if (!each.context().isEmpty()) {
                    Strand.raiseIn(each.context().now(), each.exception());
                }
            }
            return self.result;
        }
        if (self == null && Run.canSplit() && !Run.isTraced()) {
            self = new Waiter(frame, site, arguments);
            if (frame.hasParkedUpTo(self.lastRank) || !twins.waiters.isEmpty()) {
                System.arraycopy(arguments, 0, self.variables, frame.body.localCount, arguments.length);
                twins.waiters.add(self);
                throw frame.suspendPath();
            }
        }
        return twins.serve(site, arguments, caller);
    }

    private Object serve(Site site, Object[] arguments, Caller caller) {
        Context own = Strand.context();
        Thrown before = Strand.thrown();
        List<Waiter> guests = new ArrayList<>();
        for (Waiter waiter : waiters) {
            if (!waiter.isServed && waiter.site.role == site.role && areSame(waiter.arguments, arguments)) {
                guests.add(waiter);
                Strand.runUnder(Strand.context().or(waiter.context));
            }
        }
        Object result = caller.call(site, arguments);
        if (guests.isEmpty()) {
            return result;
        }
        Thrown thrown = Strand.thrown();
        Strand.dropThrownSince(before);
        for (Waiter guest : guests) {
            guest.isServed = true;
            guest.result = result;
            for (Thrown each = thrown; each != before; each = each.next()) {
                guest.thrown = new Thrown(each.context().and(guest.context), each.exception(), guest.thrown);
            }
        }
        for (Thrown each = thrown; each != before; each = each.next()) {
            if (each.context().and(own) != Context.NONE) {
                Strand.passOn(each.context().and(own), each.exception());
            }
        }
        Strand.runUnder(Strand.context().and(own));
        Frame.running().rankPaths();
        return result;
    }

    private static boolean areSame(Object[] some, Object[] others) {
        for (int i = 0; i < some.length; i++) {
            if (!Prim.same(some[i], others[i])) {
                return false;
            }
        }
        return true;
    }

    /** From this rank on, a waiter goes before a path that comes to a VBlock. */
    int firstRank() {
        int first = Integer.MAX_VALUE;
        for (Waiter waiter : waiters) {
            first = Math.min(first, waiter.isServed ? 0 : waiter.lastRank + 1);
        }
        return first;
    }

    /** Makes the most urgent waiter the frame's running path. False if none of its configurations is left. */
    boolean resume(Frame frame) {
        Waiter next = waiters.get(0);
        for (Waiter waiter : waiters) {
            boolean isBehind = waiter.lastRank == next.lastRank ? waiter.site.role > next.site.role
                                                                : waiter.lastRank < next.lastRank;
            next = !next.isServed && (waiter.isServed || isBehind) ? waiter : next;
        }
        waiters.remove(next);
        Strand.runUnder(next.context.now());
        resumed = Strand.isOver() ? null : next;
        frame.variables = next.variables;
        frame.entry = next.site.number;
        return resumed != null;
    }
}
