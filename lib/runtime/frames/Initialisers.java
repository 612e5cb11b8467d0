package vlift.runtime;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

import jdk.internal.vm.annotation.DontInline;

/**
 * Static initialisers. The JVM runs each once, but each configuration must run it at its own first use.
 *
 * <p>One that starts under a partial context runs on speculation, for all configurations: while it builds only
 * its own state from constants, when it ran cannot matter. At its first step beyond that it is demoted to the
 * context that started it, and the other configurations run its lifted copy when they come to use the class.
 */
public final class Initialisers {
    /** Whether some initialiser is running on speculation or has run for only some configurations. */
    static boolean careful;

    private static final String EARLY = "a change to something that a static initialiser may read";
    private static final List<Speculation> RUNNING = new ArrayList<>();
    private static final List<Type> PARTIAL = new ArrayList<>();
    /** The configurations that really ran every speculation which consulted the JDK's global settings. */
    private static Context consultedFor = Context.ALL;

    private static final class Speculation {
        final Type type;
        final Context outer = Run.context;
        final Context provisional = Context.provisional();
        final List<Object> read = new ArrayList<>();
        boolean consulted;

        Speculation(Type type) {
            this.type = type;
        }
    }

    private Initialisers() {
    }

    /** Opens the plain copy of every initialiser. */
    public static void begin(Class<?> owner) {
        if (!Run.sharing || Thread.currentThread() != Run.MAIN) {
            return;
        }
        PlainCalls.forget();
        if (!isDone(owner)) {
            catchUpOrStop(owner);
        }
        if (Run.context != Context.ALL) {
            Speculation speculation = new Speculation(Type.of(owner));
            RUNNING.add(speculation);
            Run.context = speculation.provisional;
            careful = true;
        }
    }

    /** Closes it. */
    public static void end(Class<?> owner) throws Throwable {
        PlainCalls.after(Handover.NOWHERE);
        if (Thread.currentThread() != Run.MAIN || !isSpeculating(owner)) {
            return;
        }
        Context started = RUNNING.get(0).outer;
        Speculation speculation = RUNNING.remove(RUNNING.size() - 1);
        speculation.provisional.becomes(Context.ALL);
        for (Object object : speculation.read) {
            Frozen.freeze(object, started);
        }
        if (speculation.consulted) {
            consultedFor = consultedFor.and(started);
        }
        Run.context = speculation.outer.now();
        careful = speculating() || !PARTIAL.isEmpty();
    }

    /** Closes it when it throws: the class is then broken for good, which only this context may see. */
    public static void failed() {
        if (Run.sharing && Thread.currentThread() == Run.MAIN) {
            demote();
            Live.keep(Run.context, "a static initialiser that fails");
        }
    }

    static boolean speculating() {
        return careful && !RUNNING.isEmpty();
    }

    static boolean isSpeculating(Class<?> owner) {
        return speculating() && RUNNING.get(RUNNING.size() - 1).type.real == owner;
    }

    /** Notes a call whose answer may depend on the default locale, a property or the like. */
    static void consult() {
        if (speculating()) {
            RUNNING.get(RUNNING.size() - 1).consulted = true;
        }
    }

    /** A speculation touches a static field. */
    static void access(Slot slot, boolean write) {
        if (slot.platform && !write) {
            return;
        }
        boolean own = isSpeculating(slot.owner);
        if (slot.shadowed || !own && (write || !slot.isFinal || Memory.UNSAFE.shouldBeInitialized(slot.owner))) {
            demote();
        } else if (!own && slot.type == 'L' && !Frozen.isEnumTable(slot)) {
            Object value = Memory.get(slot.owner, slot.offset, 'L');
            if (!Frozen.collect(value, RUNNING.get(RUNNING.size() - 1).read)) {
                demote();
            }
        }
    }

    /** Ends all speculation: what it did so far holds for the context that started it. */
    @DontInline
    static void demote() {
        if (!speculating() || Thread.currentThread() != Run.MAIN) {
            return;
        }
        Context started = RUNNING.get(0).outer.now();
        for (Speculation speculation : RUNNING) {
            speculation.provisional.becomes(started);
            speculation.type.initialised = started;
            PARTIAL.add(speculation.type);
            for (Slot slot : speculation.type.declared()) {
                if (slot.isStatic && !slot.isFinal && !slot.shadowed) {
                    Object value = Memory.get(slot.owner, slot.offset, slot.type);
                    Statics.bind(slot, Choice.either(started, value, started.not(), Prim.initial(slot.type)));
                }
            }
        }
        boolean anyEnum = false;
        for (Speculation speculation : RUNNING) {
            anyEnum |= speculation.type.real.isEnum();
        }
        RUNNING.clear();
        Run.context = Run.context.now();
        if (anyEnum) {
            // The JDK caches an enum's constants, so it can have only one set of them.
            Live.keep(started, "an enum whose initialiser depends on the program's state");
        }
    }

    /** Initialises a class for the running context; where that throws, the context shrinks. */
    @DontInline
    static void use(Class<?> owner) {
        Type type = Type.of(owner);
        if (type.ready) {
            return;
        }
        if (careful && !isDone(owner)) {
            catchUpOrStop(owner);
        }
        try {
            Memory.UNSAFE.ensureClassInitialized(owner);
        } catch (Error e) {
            Run.raise(e);
            return;
        }
        List<Type> chain = new ArrayList<>();
        collectChain(owner, chain, true);
        boolean ready = true;
        for (Type each : chain) {
            ready &= each.initialised == null && !Memory.UNSAFE.shouldBeInitialized(each.real);
        }
        type.ready = ready;
    }

    /** Whether the running context has nothing to catch up on before it uses the class. */
    static boolean isDone(Class<?> owner) {
        synchronized (Run.LOCK) {
            for (int i = PARTIAL.size() - 1; i >= 0; i--) {
                Type type = PARTIAL.get(i);
                if (type.initialised.now() == Context.ALL) {
                    type.initialised = null;
                    PARTIAL.remove(i);
                    careful = !RUNNING.isEmpty() || !PARTIAL.isEmpty();
                } else if (isInitialisedBy(type.real, owner) && Run.context.without(type.initialised) != Context.NONE) {
                    return false;
                }
            }
            return true;
        }
    }

    /** JVMS 5.5: a class initialises its superclasses, and those interfaces that have default methods. */
    private static boolean isInitialisedBy(Class<?> type, Class<?> user) {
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

    /** The program's classes that a use of this one may initialise, in order. */
    private static void collectChain(Class<?> owner, List<Type> chain, boolean classesOnly) {
        if (owner != null && Type.of(owner).lifted) {
            collectChain(owner.getSuperclass(), chain, classesOnly);
            for (Class<?> each : owner.getInterfaces()) {
                if (!classesOnly || Type.of(each).initialised != null) {
                    collectChain(each, chain, classesOnly);
                }
            }
            chain.add(Type.of(owner));
        }
    }

    private static void catchUpOrStop(Class<?> owner) {
        demote();
        if (!Run.canHandOver()) {
            require(owner);
            return;
        }
        List<Type> chain = new ArrayList<>();
        collectChain(owner, chain, false);
        for (Type type : chain) {
            if (type.initialised != null && isInitialisedBy(type.real, owner)) {
                catchUp(type);
            }
        }
    }

    private static void catchUp(Type type) {
        Context all = Run.context;
        Context missing = all.without(type.initialised);
        if (missing == Context.NONE) {
            return;
        }
        type.initialised = type.initialised.or(missing);
        Run.context = missing;
        Run.Thrown before = Run.thrown;
        Body body = Companion.bodyOf(type.real, "<clinit>", "()V");
        if (body != null) {
            body.call(new Object[0]);
        }
        if (body == null || Run.thrown != before || Run.isOver()) {
            Run.context = missing.now();
            throw Live.stop("the initialiser of " + type.real.getName() + " cannot run a second time");
        }
        Run.context = all.now();
    }

    /** For code that cannot run a lifted initialiser: keeps the configurations that need none. */
    static void require(Class<?> owner) {
        synchronized (Run.LOCK) {
            demote();
            for (Type type : PARTIAL.toArray(new Type[0])) {
                if (owner == null || isInitialisedBy(type.real, owner)) {
                    keepOrStop(type.initialised, "the initialiser of " + type.real.getName() + " has yet to run");
                }
            }
        }
    }

    static void requireAll() {
        require(null);
    }

    /** Before the default locale, a property or the like changes. */
    static void beforeGlobalChange(String cause) {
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

    private static void keepOrStop(Context condition, String cause) {
        if (Run.context.and(condition) == Context.NONE) {
            throw Live.stop(cause);
        }
        Live.keep(condition, cause);
    }
}
