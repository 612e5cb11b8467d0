package vlift.runtime.frames;

import java.util.ArrayList;
import java.util.List;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Globals;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.threads.Release;

/** A class's first use in the running context, which may have to catch up on a static initialiser. */
public final class ClassUse {
    private ClassUse() {
    }

    /** Initialises a class for the running context; where that throws, the context shrinks. */
    @DontInline
    public static void initialise(Class<?> owner) {
        Type type = Type.of(owner);
        if (type.isReady()) {
            return;
        }
        boolean isBehind = Initialisation.isCareful() && !Initialisation.isDone(owner);
        if (isBehind && !mustBeginReally(owner)) {
            catchUpOrStop(owner);
        }
        if (Globals.anyOpen() && Memory.UNSAFE.shouldBeInitialized(owner)) {
            Globals.install();
        }
        Error failure = initialiseReally(owner);
        if (failure != null) {
            Strand.raise(failure);
            return;
        }
        if (isBehind && !Initialisation.isDone(owner)) {
            catchUpOrStop(owner);
        }
        List<Type> chain = new ArrayList<>();
        collectChain(owner, chain, true);
        boolean ready = true;
        for (Type each : chain) {
            ready &= each.initialisedIn() == null && !Memory.UNSAFE.shouldBeInitialized(each.real);
        }
        if (ready) {
            type.markReady();
        }
    }

    /**
     * A class that the JVM has yet to initialise must have begun when its superclass catches up, which its own
     * initialiser then sees to. But an interface's would get in between.
     */
    private static boolean mustBeginReally(Class<?> owner) {
        List<Type> chain = new ArrayList<>();
        collectChain(owner, chain, false);
        for (Type type : chain) {
            if (type.real.isInterface() && Memory.UNSAFE.shouldBeInitialized(type.real)
                    && Initialisation.isInitialisedBy(type.real, owner)) {
                return false;
            }
        }
        return Memory.UNSAFE.shouldBeInitialized(owner);
    }

    /** Null if all goes well. */
    private static Error initialiseReally(Class<?> owner) {
        boolean hasBaton = Strand.isCurrent();
        try {
            Release.putDown();
            Memory.UNSAFE.ensureClassInitialized(owner);
            return null;
        } catch (Error e) {
            return e;
        } finally {
            if (hasBaton) {
                Release.pickUp();
            }
        }
    }

    /** The program's classes that a use of this one may initialise, in order. */
    private static void collectChain(Class<?> owner, List<Type> chain, boolean classesOnly) {
        if (owner != null && Type.of(owner).lifted) {
            collectChain(owner.getSuperclass(), chain, classesOnly);
            for (Class<?> each : owner.getInterfaces()) {
                if (!classesOnly || Type.of(each).initialisedIn() != null) {
                    collectChain(each, chain, classesOnly);
                }
            }
            chain.add(Type.of(owner));
        }
    }

    public static void catchUpOrStop(Class<?> owner) {
        Initialisation.demote();
        if (!Run.canHandOver()) {
            Initialisation.require(owner);
            return;
        }
        List<Type> chain = new ArrayList<>();
        collectChain(owner, chain, false);
        // JVMS 5.5: a class counts as begun before its superclass's initialiser runs, and an interface only after.
        Context[] missing = new Context[chain.size()];
        for (int i = 0; i < missing.length; i++) {
            missing[i] = chain.get(i).real.isInterface() ? null : begin(chain.get(i), owner);
        }
        for (int i = 0; i < missing.length; i++) {
            catchUp(chain.get(i), (missing[i] == null ? begin(chain.get(i), owner) : missing[i]).now());
        }
    }

    /** Gives the running configurations that must run the type's initialiser before they use the other class. */
    private static Context begin(Type type, Class<?> user) {
        boolean isDue = type.initialisedIn() != null && Initialisation.isInitialisedBy(type.real, user);
        Context missing = isDue ? Strand.context().without(type.initialisedIn()) : Context.NONE;
        if (missing != Context.NONE) {
            Initialisation.catchUp(type, missing);
        }
        return missing;
    }

    private static void catchUp(Type type, Context missing) {
        Context all = Strand.context();
        if (missing == Context.NONE) {
            return;
        }
        Strand.runUnder(missing);
        Thrown before = Strand.thrown();
        Body body = Companion.bodyOf(type.real, "<clinit>", "()V");
        if (body != null) {
            Strand.countInitialiser(1);
            body.call(new Object[0]);
            Strand.countInitialiser(-1);
        }
        if (body == null || Strand.thrown() != before || Strand.isOver()) {
            Strand.runUnder(missing.now());
            throw Live.stop("the initialiser of " + type.real.getName() + " cannot run a second time");
        }
        Strand.runUnder(all.now());
    }

    /** Readies a static field's class; false if no configuration gets past that. */
    public static boolean prepare(Slot slot, boolean write) {
        if (slot != null && (!slot.ownerType.isReady() || Strand.isSpeculating())) {
            initialise(slot.owner);
            if (Strand.isSpeculating() && !Strand.isOver()) {
                Initialisation.access(slot, write);
            }
        }
        return !Strand.isOver();
    }
}
