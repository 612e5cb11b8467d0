package vlift.runtime.state;

/** An open call of a lifted method, as far as the layers below the frames need to know it. */
public abstract class Activation {
    Activation caller;
    /** Exceptions that were on their way before this call began. */
    public final Thrown earlier;

    protected Activation(Thrown earlier) {
        this.earlier = earlier;
    }

    /** The class that declares the original method. */
    public abstract Class<?> owner();

    public abstract String methodName();

    /** Whether the method is the JDK's. */
    public abstract boolean isPlatform();

    /** Null for a static method, and for a call that began in plain code. */
    public abstract Object receiver();

    public Activation caller() {
        return caller;
    }
}
