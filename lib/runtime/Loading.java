package vlift.runtime;

import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;

/**
 * The guards of a class loader's methods. The JVM asks for a class once, for whichever configurations use it first;
 * so such a method runs as a foreign call, and the run narrows if it does more than find and define classes.
 */
public final class Loading {
    private Loading() {
    }

    /** Guarded code needs the runtime's classes, whatever its loader thinks of them. Null for any other. */
    public static Class<?> ownClass(String name) {
        return name != null && name.startsWith("vlift.runtime.") ? Members.load(name) : null;
    }

    public static void begins() {
        if (Strand.isCurrent() && Run.isSharing()) {
            Strand.foreignCalls().beginLoading();
        }
    }

    public static void ends() {
        if (Strand.isCurrent()) {
            Strand.foreignCalls().endLoading();
        }
    }
}
