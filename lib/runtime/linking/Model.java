package vlift.runtime.linking;

import vlift.runtime.rules.Kind;

/**
 * Code that stands in for methods outside the program. The barrier table names it after a rule's kind, and that is
 * all its registration. Only {@link #call} must be written; docs/barrier.md goes through an example.
 */
public interface Model {
    /**
     * Does the method's work for all of the running context. The receiver, which comes first, is unconditional and
     * not null; any other argument may be conditional, and so may the result. An exception of the program is given
     * to {@code Strand.raise}, never thrown.
     */
    Object call(Target target, Object[] arguments);

    /**
     * Decides by the call's first two reference operands, which are unconditional here. Plain code asks before
     * every such call, so it should be quick.
     */
    default Route route(Target target, Object first, Object second) {
        return Route.MODEL;
    }

    /** The real method is about to run as a foreign call of this kind. Gives the kind that it should have. */
    default Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        return kind;
    }

    /** Makes that call, for lifted code. The arguments are unconditional. */
    default Object invokeReal(Target target, Object[] arguments) {
        return Invoker.invoke(target, arguments);
    }

    /** Whether the method can read a property or a variable that is an option, so that a solo run must ask below. */
    default boolean readsSettings() {
        return false;
    }

    /**
     * The real method is about to run without sharing. True if the model has narrowed as far as that needs; with
     * false the rule's kind says. These are its reference operands, or null if code without guards may call it.
     */
    default boolean readiesSolo(String method, Object[] operands, String cause) {
        return false;
    }

    /** Whether the real method may initialise a class, so that {@link #readiesSolo} must be asked. */
    default boolean initialisesClasses() {
        return false;
    }

    /** Whether {@link #call} looks at its caller, which must then have a lifted frame. */
    default boolean needsCallerFrame() {
        return false;
    }

    /** Whether lifted frames still come to {@link #call} where the run cannot split, with unconditional arguments. */
    default boolean outlastsSharing() {
        return false;
    }

    /**
     * A promise that lets plain code skip {@link #route}: it gives DIRECT under the whole context, if the receiver
     * has no record and the argument is null, a String or an Integer.
     */
    default boolean isDirectOnBareReceiver() {
        return false;
    }

    /**
     * For the model of a whole class: another method's real call is about to change this instance for only some
     * configurations. The model may give it an {@code Overlay} that has variants, and then returns the array in
     * which the instance keeps its state. With null, the changes become shadows.
     */
    default Object overlayBeforeChange(Object instance) {
        return null;
    }
}
