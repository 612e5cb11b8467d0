package vlift.runtime.heap;

import vlift.runtime.contexts.Context;

/** A model's own form of a JDK object's conditional state, in place of shadows on its fields. */
public abstract class Overlay {
    /** Narrows until all live configurations agree on the state, and makes the real object hold it. */
    public abstract void settle(Object object, Context domain, String cause);

    /** Whether any thread can {@link #settle} it, at any time. */
    public boolean settlesAnywhere() {
        return false;
    }

    /** Whether not even lifted code may use the object's fields, so that a method without a model is an unknown one. */
    public boolean hidesFields() {
        return false;
    }

    /** Lifted code is about to use the object's own fields; an overlay that allows that turns into shadows. */
    public void dissolve(Object object) {
    }

    /** For the overlay of {@link Reach#noteFiles}: the running configurations are about to end. */
    public void beforeExit() {
    }

    /** Whether it has the three methods below, which let a real method run on each variant of the state. */
    public boolean hasVariants() {
        return false;
    }

    /** The variants of the state under the running context. */
    public Object variants() {
        throw new UnsupportedOperationException();
    }

    /** Makes the real object hold one of the {@link #variants} for the length of a direct call. */
    public void install(Object object, Object variant) {
        throw new UnsupportedOperationException();
    }

    /** Takes the real object's state as that of the running context. */
    public void absorb(Object object) {
        throw new UnsupportedOperationException();
    }
}
