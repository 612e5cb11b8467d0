package vlift.runtime.models;

import vlift.runtime.barrier.Shutdown;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.models.threads.Hooks;
import vlift.runtime.rules.Kind;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** System.exit and Runtime.exit: the configurations of the context end, and the others go on. */
final class ExitModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] status) {
                Hooks.run();
                Shutdown.exit(Prim.asInt(status[0]));
                return null;
            }
        }.each(arguments[arguments.length - 1]);
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        // Shutdown hooks are threads.
        Shutdown.pinHooks();
        return Kind.THREADS;
    }
}
