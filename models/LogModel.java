package vlift.runtime;

/** A logger's methods, which name their caller as a record's source. */
final class LogModel extends Model {
    @Override
    Route route(Target target, Object first, Object second) {
        return Route.KIND;
    }

    @Override
    Object call(Target target, Object[] arguments) {
        return Foreign.call(target, arguments);
    }

    @Override
    Object invokeReal(Target target, Object[] arguments) {
        if (target.result != 'V' || target.isNew) {
            return Invoker.invoke(target, arguments);
        }
        StandIn.invoke(target, arguments);
        return null;
    }
}
