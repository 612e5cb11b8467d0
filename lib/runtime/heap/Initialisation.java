package vlift.runtime.heap;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Speculation;
import vlift.runtime.state.Strand;

/**
 * Static initialisers. The JVM runs each once, but each configuration must run it at its own first use.
 *
 * <p>One that starts under a partial context runs on speculation, for all configurations: while it builds only
 * its own state from constants, when it ran cannot matter. At its first step beyond that it is demoted to the
 * context that started it, and the other configurations run its lifted copy when they come to use the class.
 */
public final class Initialisation {
    private static final String EARLY = "a change to something that a static initialiser may read";
    private static final List<Type> PARTIAL = new ArrayList<>();
    private static final List<Aside> FOR_ALL = new ArrayList<>();
    /** The configurations that really ran every speculation which consulted the JDK's global settings. */
    private static Context consultedFor = Context.ALL;
    /** Whether some initialiser is running on speculation or has run for only some configurations. */
    private static boolean careful;
    private static int demotions;

    /** Those that really ran every speculation. */
    private static Context speculatedFor = Context.ALL;

    /** What waits while an initialiser of the JDK runs. */
    private record Aside(Class<?> owner, Context context, Context surely, Speculation speculation) {
    }

    private Initialisation() {
    }

    @ForceInline
    public static boolean isCareful() {
        return careful;
    }

    private static void updateCare() {
        careful = Strand.isSpeculating() || !PARTIAL.isEmpty() || !FOR_ALL.isEmpty() || EnumCopies.any();
    }

    /**
     * Whether a use of this class may need an initialiser that some configurations have yet to run, or is a
     * speculation's.
     */
    @ForceInline
    public static boolean concerns(Class<?> type) {
        return careful && (Strand.isSpeculating() || Type.of(type).clearAt != demotions && isAffected(type));
    }

    @DontInline
    private static boolean isAffected(Class<?> user) {
        synchronized (Run.LOCK) {
            for (int i = 0; i < PARTIAL.size(); i++) {
                if (PARTIAL.get(i).real.isAssignableFrom(user)) {
                    return true;
                }
            }
            if (EnumCopies.has(user)) {
                return true;
            }
            Type.of(user).clearAt = demotions;
            return false;
        }
    }

    /** The class's initialiser starts under a partial context. */
    public static void speculate(Class<?> owner) {
        Statics.noteConstants(owner);
        Strand.beginSpeculation(owner);
        Traps.poke();
        careful = true;
        if (mayBeReadTooEarly(owner)) {
            demote();
        }
    }

    /**
     * A configuration that uses this class before its superclass runs that one's initialiser first, which may look at
     * fields here before they are set. So it cannot count as initialised for those that have yet to do that.
     */
    private static boolean mayBeReadTooEarly(Class<?> owner) {
        boolean isAhead = false;
        for (Speculation each : Strand.speculation().fromOutermost()) {
            isAhead |= each.owner != owner && isInitialisedBy(each.owner, owner);
        }
        for (Type type : PARTIAL) {
            isAhead |= !type.initialised.now().isWhole() && isInitialisedBy(type.real, owner);
        }
        for (Slot slot : isAhead ? Type.of(owner).declared() : new Slot[0]) {
            if (slot.isStatic && !slot.isConstant) {
                return true;
            }
        }
        return false;
    }

    /** One of the JDK's initialisers starts. As those without guards do, it runs for all configurations. */
    public static void beginForAll(Class<?> owner) {
        FOR_ALL.add(new Aside(owner, Strand.context(), surelyRunning(), Strand.suspendSpeculation()));
        Strand.runUnder(Context.ALL);
    }

    public static void endForAll(Class<?> owner) {
        if (Strand.isCurrent() && !FOR_ALL.isEmpty() && FOR_ALL.get(FOR_ALL.size() - 1).owner() == owner) {
            Aside aside = FOR_ALL.remove(FOR_ALL.size() - 1);
            if (aside.surely().isEmpty() || !aside.surely().isWhole() && (!Run.isSharing() || Run.isPaused())) {
                throw Live.stop("the initialiser of " + owner.getName() + " narrows the run");
            }
            Strand.resumeSpeculation(aside.speculation());
            if (Strand.isSpeculating()) {
                Traps.poke();
            }
            Strand.runUnder(aside.context().now());
        }
    }

    /** Some initialiser fails. */
    public static void failForAll() {
        if (Strand.isCurrent() && !FOR_ALL.isEmpty()) {
            throw Live.stop("an initialiser that fails within one of the JDK's");
        }
    }

    /** The innermost speculation has reached its end, and holds for all configurations unless it is demoted now. */
    public static void confirm() {
        if (keepsException(Type.of(Strand.speculation().owner))) {
            demote();
            return;
        }
        Speculation speculation = Strand.endSpeculation();
        speculatedFor = speculatedFor.and(speculation.started);
        Frozen.freeze(speculation);
        if (speculation.hasConsulted()) {
            consultedFor = consultedFor.and(speculation.started);
        }
        updateCare();
    }

    /** An exception's trace shows who used the class first. */
    private static boolean keepsException(Type type) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Slot slot : type.declared()) {
            if (slot.isStatic && slot.type == 'L'
                    && Frozen.reachesException(Memory.get(type.real, slot.offset, 'L'), seen)) {
                return true;
            }
        }
        return false;
    }

    /** A speculation reads the fields with this key. */
    @DontInline
    public static void read(Object object, int key) {
        if (!Frozen.noteRead(object, key)) {
            demote();
        }
    }

    /** The configurations that are sure to take the running step; a speculation's others may never come here. */
    public static Context surelyRunning() {
        if (!FOR_ALL.isEmpty() && Strand.isCurrent()) {
            return FOR_ALL.get(0).surely().now();
        }
        return Strand.isSpeculating() ? Strand.speculation().started.now() : Strand.context();
    }

    public static boolean isSpeculating(Class<?> owner) {
        return Strand.isSpeculating() && Strand.speculation().owner == owner;
    }

    /** Notes a call whose answer may depend on the default locale, a property or the like. */
    public static void consult() {
        if (Strand.isSpeculating()) {
            Strand.speculation().noteConsulted();
        }
    }

    /** A speculation touches a static field. */
    public static void access(Slot slot, boolean write) {
        if (slot.platform && !write) {
            // The standard streams are final only in name.
            if (slot.owner == System.class && slot.type == 'L') {
                demote();
            } else if (!slot.isFinal) {
                consult();
            }
            return;
        }
        boolean own = isSpeculating(slot.owner);
        if (slot.shadowed || !own && (write || !slot.isFinal || Memory.UNSAFE.shouldBeInitialized(slot.owner))) {
            demote();
        } else if (!own && slot.type == 'L' && !Frozen.collect(Memory.get(slot.owner, slot.offset, 'L'))) {
            demote();
        }
    }

    /**
     * The JVM has been asked to initialise the class. If that is under way further out, a configuration that came to
     * the running speculation first would have to begin it here.
     */
    public static void noteUse(Class<?> owner) {
        if (Strand.isSpeculating() && !isSpeculating(owner) && Memory.UNSAFE.shouldBeInitialized(owner)) {
            demote();
        }
    }

    /** Where that is cheap. */
    public static void demoteUnlessEnum() {
        for (Speculation each : Strand.speculation().fromOutermost()) {
            if (each.owner.isEnum()) {
                return;
            }
        }
        demote();
    }

    /** Ends all speculation: what it did so far holds for the context that started it. */
    @DontInline
    public static void demote() {
        if (!Strand.isSpeculating() || !Strand.isCurrent()) {
            return;
        }
        Context started = Strand.speculation().started.now();
        boolean anyEnum = false;
        boolean anyAnnotation = false;
        for (Speculation speculation : Strand.speculation().fromOutermost()) {
            Type type = Type.of(speculation.owner);
            anyEnum |= type.real.isEnum() && !EnumCopies.begin(type.real, started);
            anyAnnotation |= type.real.isAnnotation();
            speculation.provisional.becomes(started);
            type.initialised = started;
            PARTIAL.add(type);
            demotions++;
            for (Slot slot : type.declared()) {
                if (slot.isStatic && !slot.isFinal && !slot.shadowed) {
                    Statics.unsetOutside(slot, started);
                }
            }
        }
        Strand.dropSpeculations();
        Strand.runUnder(Strand.context().now());
        if (anyEnum) {
            Live.keep(started, EnumCopies.CAUSE);
        } else if (anyAnnotation) {
            // The JDK may initialise it, once, whenever it reads annotations.
            Live.keep(started, "an annotation whose initialiser depends on the program's state");
        }
    }

    /** Whether the running context has nothing to catch up on before it uses the class. */
    public static boolean isDone(Class<?> owner) {
        synchronized (Run.LOCK) {
            for (int i = PARTIAL.size() - 1; i >= 0; i--) {
                Type type = PARTIAL.get(i);
                if (type.initialised.now() == Context.ALL) {
                    type.initialised = null;
                    PARTIAL.remove(i);
                    updateCare();
                } else if (isInitialisedBy(type.real, owner)
                        && Strand.context().without(type.initialised) != Context.NONE) {
                    return false;
                }
            }
            return true;
        }
    }

    /** JVMS 5.5: a class initialises its superclasses, and those interfaces that have default methods. */
    public static boolean isInitialisedBy(Class<?> type, Class<?> user) {
        if (type == user || !type.isAssignableFrom(user)) {
            return type == user;
        }
        if (!type.isInterface() || user.isInterface()) {
            return !user.isInterface();
        }
        for (Method method : type.getDeclaredMethods()) {
            if (!Modifier.isAbstract(method.getModifiers()) && !Modifier.isStatic(method.getModifiers())) {
                return true;
            }
        }
        return false;
    }

    /** For code that cannot run a lifted initialiser: keeps the configurations that need none. */
    public static void require(Class<?> owner) {
        synchronized (Run.LOCK) {
            demote();
            for (Type type : PARTIAL.toArray(new Type[0])) {
                if (owner == null || isInitialisedBy(type.real, owner)) {
                    keepOrStop(type.initialised, "the initialiser of " + type.real.getName() + " has yet to run");
                }
            }
        }
    }

    /** For a class that the JDK initialises as it makes a lambda or a proxy. */
    public static void requireIfBehind(Class<?> owner) {
        if (concerns(owner) && !Run.isBystander()) {
            requireUnlessDone(owner);
        }
    }

    /** Those that are behind may be there only on speculation. */
    private static void requireUnlessDone(Class<?> owner) {
        if (!isDone(owner)) {
            demote();
        }
        if (!isDone(owner)) {
            require(owner);
        }
    }

    public static void requireAll() {
        require(null);
    }

    /** For the class of this name on the class path, and so its superclasses. */
    public static void requireNamed(String name) {
        try {
            if (careful) {
                require(Class.forName(name, false, ClassLoader.getSystemClassLoader()));
            }
        } catch (ClassNotFoundException | LinkageError e) {
            // It is not one of the program's, or will not get as far as its initialiser.
            return;
        }
    }

    public static void requireSubtypes(Class<?> ancestor) {
        synchronized (Run.LOCK) {
            demote();
            for (Type type : PARTIAL.toArray(new Type[0])) {
                if (ancestor.isAssignableFrom(type.real)) {
                    require(type.real);
                }
            }
        }
    }

    /** Unlifted code has called into the class, which some configurations may not have initialised. */
    @DontInline
    public static void enteredUnseen(Class<?> owner) {
        Type type = Type.of(owner);
        if (type.real.isEnum()) {
            keepOneCopy(owner);
        }
        if (type.isReady() || Run.isBystander()) {
            return;
        }
        noteUse(owner);
        requireUnlessDone(owner);
        if (!Run.isSharing() && !Memory.UNSAFE.shouldBeInitialized(owner)) {
            type.markReady();
        }
    }

    private static void keepOneCopy(Class<?> owner) {
        synchronized (Run.LOCK) {
            Context part = EnumCopies.has(owner) ? EnumCopies.partToKeep(owner) : null;
            if (part != null) {
                demote();
                keepOrStop(part, EnumCopies.CAUSE);
            }
        }
    }

    /** These configurations are about to catch up on the class's initialiser. */
    public static void catchUp(Type type, Context missing) {
        // A cycle may read a final field before the initialiser gets to it. Until now nobody could.
        for (Slot slot : type.declared()) {
            if (slot.isStatic && slot.isFinal && !slot.isConstant
                    && Shadows.of(Records.find(type.real), slot) == null) {
                Statics.unsetOutside(slot, type.initialised.now());
            }
        }
        type.markInitialised(missing);
        EnumCopies.add(type.real, missing);
    }

    /** Before a change that any speculation could have seen. */
    public static void requireNoneEarly(String cause) {
        demote();
        keepOrStop(speculatedFor, cause);
    }

    /** Before the default locale, a property or the like changes. */
    public static void beforeGlobalChange(String cause) {
        keepOrStop(consultedFor, cause);
    }

    /** Before a write to a frozen object. The running context may be empty afterwards. */
    @DontInline
    static void thaw(Records.Entry entry) {
        demote();
        if (entry.frozenFor.isEmpty()) {
            throw Live.stop(EARLY);
        }
        Live.keep(entry.frozenFor, EARLY);
        entry.frozenFor = null;
    }

    static void thawOrStop(Records.Entry entry) {
        demote();
        keepOrStop(entry.frozenFor, EARLY);
        entry.frozenFor = null;
    }

    /** Narrows to the condition, unless that would leave nothing of the running context. */
    public static void keepOrStop(Context condition, String cause) {
        if (Strand.context().and(condition) == Context.NONE) {
            throw Live.stop(cause);
        }
        Live.keep(condition, cause);
    }
}
