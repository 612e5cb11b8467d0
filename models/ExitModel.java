package vlift.runtime;

/** System.exit and Runtime.exit: the configurations of the context end, and the others go on. */
final class ExitModel extends Model {
    @Override
    Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            Object apply(Object[] status) {
                Ending.exit(Prim.asInt(status[0]));
                return null;
            }
        }.each(arguments[arguments.length - 1]);
    }

    @Override
    Rule.Kind beforeReal(Target target, Object first, Object second, Rule.Kind kind) {
        // Shutdown hooks are threads.
        return Rule.Kind.THREADS;
    }
}
