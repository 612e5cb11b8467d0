package vlift.runtime;

/** Whatever looks at the call stack, which must not show lifted frames. */
final class StackModel extends Model {
    @Override
    Route route(Target target, Object first, Object second) {
        return Run.frame == null && !(first instanceof Throwable) ? Route.KIND : Route.MODEL;
    }

    @Override
    Object call(Target target, Object[] arguments) {
        if (arguments[0] instanceof Throwable exception) {
            Object trace = Choice.here(Shadows.read(exception, Slot.named(Throwable.class, "stackTrace")));
            return trace instanceof Choice || trace != null && Memory.length(trace) > 0 && trace != Memory.field(
                    exception, Throwable.class, "stackTrace") ? trace : Traces.clean(exception);
        }
        if (arguments[0] instanceof Thread thread) {
            return Records.born(Traces.clean(thread.getStackTrace()));
        }
        throw Live.stop(target.cause());
    }

    @Override
    Rule.Kind beforeReal(Target target, Object first, Object second, Rule.Kind kind) {
        if (Run.frame != null && !(first instanceof Throwable)) {
            throw Live.stop(target.cause());
        }
        return kind;
    }
}
