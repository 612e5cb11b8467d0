package vlift.runtime;

/** Thread.interrupted, which changes nothing unless the flag is set. */
final class InterruptModel extends Model {
    @Override
    Route route(Target target, Object first, Object second) {
        return Thread.currentThread().isInterrupted() ? Route.KIND : Route.DIRECT;
    }

    @Override
    Object call(Target target, Object[] arguments) {
        return Foreign.call(target, arguments);
    }
}
