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
    /** The classes that wait for their ancestors to catch up. */
    private static final List<Type> UNDER_WAY = new ArrayList<>();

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
        // A class that is new to the JVM begins before its ancestors catch up; its initialiser sees to that.
        if (isBehind && !Memory.UNSAFE.shouldBeInitialized(owner)) {
            catchUpOrStop(owner);
        } else if (isBehind && hasInterfaceToCome(owner)) {
            Initialisation.require(owner);
        }
        if (Globals.anyOpen() && Memory.UNSAFE.shouldBeInitialized(owner)) {
            Globals.install();
        }
        Error failure = initialiseReally(owner);
        if (failure != null) {
            Strand.raise(failure);
            return;
        }
        Initialisation.noteUse(owner);
        if (isBehind && !Initialisation.isDone(owner)) {
            catchUpOrStop(owner);
        }
        boolean ready = true;
        for (Type each : chainOf(owner)) {
            ready &= each.initialisedIn() == null
                    && (each.real.isInterface() && each != type || !Memory.UNSAFE.shouldBeInitialized(each.real));
        }
        if (ready) {
            type.markReady();
        }
    }

    /** Whether the JVM is about to run an interface's initialiser, which it cannot put after those that catch up. */
    private static boolean hasInterfaceToCome(Class<?> owner) {
        for (Type type : chainOf(owner)) {
            if (type.real.isInterface() && type.real != owner && Memory.UNSAFE.shouldBeInitialized(type.real)
                    && type.declared().length > 0 && Initialisation.isInitialisedBy(type.real, owner)) {
                return true;
            }
        }
        return false;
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

    /** The program's classes and interfaces that a use of this one may initialise. */
    private static List<Type> chainOf(Class<?> owner) {
        List<Type> chain = new ArrayList<>();
        if (owner != null && Type.of(owner).lifted) {
            chain.addAll(chainOf(owner.getSuperclass()));
            for (Class<?> each : owner.getInterfaces()) {
                chain.addAll(chainOf(each));
            }
            chain.add(Type.of(owner));
        }
        return chain;
    }

    public static void catchUpOrStop(Class<?> owner) {
        Initialisation.demote();
        if (!Run.canHandOver()) {
            Initialisation.require(owner);
            return;
        }
        catchUp(owner);
    }

    /** JVMS 5.5, for the running configurations that have yet to begin the class. */
    private static void catchUp(Class<?> owner) {
        Type type = owner == null ? null : Type.of(owner);
        if (type == null || !type.lifted || UNDER_WAY.contains(type)) {
            return;
        }
        Context all = Strand.context();
        boolean isPartial = type.initialisedIn() != null;
        Context missing = isPartial ? all.without(type.initialisedIn()) : all;
        if (missing == Context.NONE) {
            return;
        }
        if (isPartial) {
            Initialisation.catchUp(type, missing);
        }
        Strand.runUnder(missing);
        if (!owner.isInterface()) {
            UNDER_WAY.add(type);
            catchUp(owner.getSuperclass());
            catchUpOnInterfaces(owner, owner);
            UNDER_WAY.remove(type);
        }
        if (isPartial && !Strand.isOver()) {
            repeatInitialiser(type);
        }
        Strand.runUnder(all.now());
    }

    private static void catchUpOnInterfaces(Class<?> type, Class<?> user) {
        for (Class<?> each : type.getInterfaces()) {
            catchUpOnInterfaces(each, user);
            if (Type.of(each).initialisedIn() != null && Initialisation.isInitialisedBy(each, user)) {
                catchUp(each);
            }
        }
    }

    private static void repeatInitialiser(Type type) {
        Context missing = Strand.context();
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
