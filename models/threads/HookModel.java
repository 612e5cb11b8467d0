package vlift.runtime.models.threads;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.barrier.Shutdown;
import vlift.runtime.contexts.Context;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Strand;
import vlift.runtime.threads.Fibers;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Step;

/** Runtime.addShutdownHook and removeShutdownHook, for a hook that only some configurations have. */
final class HookModel implements Model {
    @Override
    public Route route(Target target, Object runtime, Object hook) {
        return Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                if (!(operands[1] instanceof Thread hook) || !Shutdown.takesHooks() || Strand.isSpeculating()
                        || Fibers.find(hook) != null || hook.isAlive()) {
                    return Foreign.call(target, operands);
                }
                Context known = Shutdown.whereSet(hook);
                if (target.result == 'Z') {
                    Shutdown.setHook(hook, known.without(Strand.context()));
                    return Choice.flag(known);
                }
                if (known.and(Strand.context()) != Context.NONE) {
                    return Foreign.call(target, operands);
                }
                Shutdown.setHook(hook, known.or(Strand.context()));
                return null;
            }
        }.each(arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object runtime, Object hook, Kind kind) {
        Shutdown.settleHooks();
        return kind;
    }
}
