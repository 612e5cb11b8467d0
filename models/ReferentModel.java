package vlift.runtime.models;

import java.lang.ref.Reference;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Relations;

/**
 * A reference whose referent or queue is conditional. That is a shadow, so it is as if the collector had not come to
 * it.
 */
final class ReferentModel implements Model {
    private final Slot referent = Slot.named(Reference.class, "referent");

    private static boolean isReal(Object reference) {
        Records.Entry entry = reference == null ? null : Records.find(reference);
        return entry == null || !entry.hasShadows();
    }

    @Override
    public Route route(Target target, Object reference, Object second) {
        return target.name.equals("<init>")
                        || isReal(reference)
                                && (!target.name.equals("clear") || Records.covers(Records.find(reference)))
                ? Route.DIRECT
                : Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        if (target.isSuperCall) {
            Object held = arguments[1];
            arguments[1] = held instanceof Choice ? null : held;
            Object queues = arguments.length == 3 ? Choice.here(arguments[2]) : null;
            if (queues instanceof Choice && Relations.equal(queues, null) != Context.NONE) {
                queues = Narrowing.decide(queues, target.cause());
            }
            if (arguments.length == 3) {
                arguments[2] = queues instanceof Choice ? null : queues;
            }
            Invoker.invoke(target, arguments);
            if (queues instanceof Choice) {
                Shadows.write(arguments[0], Slot.named(Reference.class, "queue"), queues);
            }
            if (held instanceof Choice) {
                Shadows.write(arguments[0], referent, held);
            }
            return null;
        }
        if (target.isNew || isReal(arguments[0]) && !target.name.equals("clear")) {
            return Barrier.callAs(Kind.ALWAYS, target, arguments);
        }
        Object held = Shadows.read(arguments[0], referent);
        if (target.name.equals("clear")) {
            Shadows.write(arguments[0], referent, null);
            return null;
        }
        return target.result == 'L' ? held : Choice.flag(Relations.equal(held, arguments[1]));
    }

    @Override
    public Kind beforeReal(Target target, Object reference, Object second, Kind kind) {
        if (!target.name.equals("<init>")) {
            Reach.settleOwn(reference, target.cause());
        }
        return kind;
    }
}
