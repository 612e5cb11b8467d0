package vlift.runtime;

/** Code that stands in for methods outside the program; the barrier table names it after a rule's kind. */
abstract class Model {
    enum Route {
        /** Call the real method as it is. */
        DIRECT,
        /** Go to {@link Model#call}. */
        MODEL,
        /** Do as the rule's kind says. */
        KIND,
    }

    /** A built-in model by its simple name, or a user's class by its full one. */
    static Model named(String name) {
        if (name.contains("/")) {
            return new UserModel(name);
        }
        return (Model) Memory.allocate(Linker.load("vlift/runtime/".concat(name)));
    }

    /** Decides by the call's first two reference operands, which are unconditional here. */
    Route route(Target target, Object first, Object second) {
        return Route.MODEL;
    }

    /** The receiver is unconditional and not null; any other argument may be conditional. */
    abstract Object call(Target target, Object[] arguments);

    /** The real method is about to run as a foreign call of this kind. Gives the kind that it should have. */
    Rule.Kind beforeReal(Target target, Object first, Object second, Rule.Kind kind) {
        return kind;
    }

    /** Makes that call, for lifted code. */
    Object invokeReal(Target target, Object[] arguments) {
        return Invoker.invoke(target, arguments);
    }
}
