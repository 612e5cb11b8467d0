package vlift.runtime;

/** A model's own form of a JDK object's conditional state, in place of shadows on its fields. */
abstract class Overlay {
    /** Narrows until all live configurations agree on the state, and makes the real object hold it. */
    abstract void settle(Object object, Context domain, String cause);

    /** Lifted code is about to use the object's own fields; an overlay that allows that turns into shadows. */
    void dissolve(Object object) {
    }

    /** Whether it has the three methods below, which let a real method run on each variant of the state. */
    boolean hasVariants() {
        return false;
    }

    /** The variants of the state under the running context. */
    Object variants() {
        throw new UnsupportedOperationException();
    }

    /** Makes the real object hold one of the {@link #variants} for the length of a direct call. */
    void install(Object object, Object variant) {
        throw new UnsupportedOperationException();
    }

    /** Takes the real object's state as that of the running context. */
    void absorb(Object object) {
        throw new UnsupportedOperationException();
    }
}
