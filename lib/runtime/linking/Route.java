package vlift.runtime.linking;

/** The first decision on a call that leaves the program. */
public enum Route {
    /** Call the real method as it is. */
    DIRECT,
    /** Go to {@link Model#call}. */
    MODEL,
    /** Do as the rule's kind says. */
    KIND,
}
