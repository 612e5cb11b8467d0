package vlift.runtime.models;

import java.util.HashMap;
import java.util.Map;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.values.Step;

/**
 * The tree of loggers. Asking for a logger makes it for all configurations, which shows only in its descendants'
 * parents and to the LogManager; those calls keep the configurations that did ask.
 */
final class LoggerTreeModel implements Model {
    /** By name: who has asked for the logger. */
    private static final Map<String, Context> ASKED = new HashMap<>();

    @Override
    public Route route(Target target, Object first, Object second) {
        if (target.isStatic && first instanceof String name) {
            Context asking = Initialisation.surelyRunning();
            ASKED.put(name, ASKED.containsKey(name) ? ASKED.get(name).or(asking) : asking);
        } else if (!target.isStatic) {
            Initialisation.demote();
            requireAsked(target, first);
        }
        return Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                route(target, operands[0], null);
                return Barrier.callAs(target.rule.kind, target, operands);
            }
        }.each(arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        route(target, first, second);
        return kind;
    }

    private static void requireAsked(Target target, Object receiver) {
        String child = receiver instanceof java.util.logging.Logger logger ? logger.getName() : null;
        for (Map.Entry<String, Context> entry : ASKED.entrySet()) {
            if (!target.name.equals("getParent") || child != null && child.startsWith(entry.getKey().concat("."))) {
                Initialisation.keepOrStop(entry.getValue(), target.cause());
            }
        }
    }
}
