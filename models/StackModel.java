package vlift.runtime.models;

import vlift.runtime.frames.StackTraces;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;

/** Whatever looks at the call stack, which must not show lifted frames. */
final class StackModel implements Model {
    @Override
    public Route route(Target target, Object first, Object second) {
        return Strand.frame() == null && !(first instanceof Throwable) ? Route.KIND : Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        if (arguments[0] instanceof Throwable exception) {
            Object trace = Choice.here(Shadows.read(exception, Slot.named(Throwable.class, "stackTrace")));
            return trace instanceof Choice || trace != null && Memory.length(trace) > 0 && trace != Memory.field(
                    exception, Throwable.class, "stackTrace") ? trace : StackTraces.clean(exception);
        }
        if (arguments[0] instanceof Thread thread) {
            return Records.born(StackTraces.clean(thread.getStackTrace()));
        }
        throw Live.stop(target.cause());
    }

    @Override
    public boolean needsCallerFrame() {
        return true;
    }

    @Override
    public Object invokeReal(Target target, Object[] arguments) {
        for (Object argument : arguments) {
            StackTraces.beforeLook(argument);
        }
        return Invoker.invoke(target, arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        if (Strand.frame() != null && !(first instanceof Throwable)) {
            throw Live.stop(target.cause());
        }
        return kind;
    }
}
