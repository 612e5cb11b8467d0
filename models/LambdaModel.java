package vlift.runtime;

/** The method of a lambda's class. */
final class LambdaModel extends Model {
    @Override
    Route route(Target target, Object instance, Object second) {
        return target.lambda.passesThrough(instance) ? Route.DIRECT : Route.MODEL;
    }

    @Override
    Object call(Target target, Object[] arguments) {
        return target.lambda.apply(target, arguments);
    }

    @Override
    Rule.Kind beforeReal(Target target, Object instance, Object second, Rule.Kind kind) {
        return target.lambda.passesThrough(instance) ? Rule.Kind.ALWAYS : Rule.Kind.UNKNOWN;
    }
}
