package vlift.runtime;

import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.frames.ClassUse;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Type;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Transfer;

/** What the plain copy of a static initialiser calls; {@link Initialisation} says why. */
public final class Initialisers {
    private Initialisers() {
    }

    /** Opens the plain copy of every initialiser. */
    public static void begin(Class<?> owner) {
        if (!Run.isSharing() || !Strand.isCurrent()) {
            return;
        }
        Strand.countInitialiser(1);
        Strand.foreignCalls().takeAdopter();
        if (Type.of(owner).isGuardedPlatform()) {
            Initialisation.beginForAll(owner);
            return;
        }
        if (!Initialisation.isDone(owner)) {
            ClassUse.catchUpOrStop(owner);
        }
        if (Strand.isPartial()) {
            Initialisation.speculate(owner);
        }
    }

    /** Closes it. */
    public static void end(Class<?> owner) throws Throwable {
        PlainCalls.after(Transfer.NOWHERE);
        Strand.countInitialiser(-1);
        Initialisation.endForAll(owner);
        if (Strand.isCurrent() && Initialisation.isSpeculating(owner)) {
            Initialisation.confirm();
        }
    }

    /** Closes it when it throws: the class is then broken for good, which only this context may see. */
    public static void failed() {
        Strand.countInitialiser(-1);
        Initialisation.failForAll();
        if (Run.isSharing() && Strand.isCurrent()) {
            Initialisation.demote();
            Live.keep(Strand.context(), "a static initialiser that fails");
        }
    }

    /** Opens static methods and constructors, for when their caller has no guards. */
    @ForceInline
    public static void entered(Class<?> owner) {
        if (Initialisation.concerns(owner)) {
            Initialisation.enteredUnseen(owner);
        }
    }
}
