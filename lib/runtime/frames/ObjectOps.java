package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;

/** The instructions of lifted code on objects as a whole: making, testing, throwing and locking them. */
public final class ObjectOps {
    private static final Step THROW = new Step() {
        @Override
        Object apply(Object[] operands) {
            return Run.raise(operands[0] == null ? new NullPointerException() : (Throwable) operands[0]);
        }
    };

    private ObjectOps() {
    }

    /** Only readies the class, and gives a placeholder: the constructor's call makes the object. */
    @DontInline
    public static Object announce(Frame frame, int site) {
        Class<?> type = frame.body.sites[site].type();
        if (type != null) {
            Initialisers.use(type);
        }
        return frame.check(site, null);
    }

    @DontInline
    public static Object classConstant(Frame frame, int site) {
        return frame.check(site, frame.body.sites[site].type());
    }

    @DontInline
    public static Object checkcast(Object value, Frame frame, int site) {
        Site at = frame.body.sites[site];
        if (value == null
                || at.link instanceof Class<?> known && !(value instanceof Choice) && known.isInstance(value)) {
            return value;
        }
        Class<?> type = at.type();
        return frame.check(site, type == null ? null : require(value, type, false));
    }

    @DontInline
    public static Object instanceOf(Object value, Frame frame, int site) {
        if (value == null) {
            return Prim.ZERO;
        }
        Class<?> type = frame.body.sites[site].type();
        return frame.check(site, type == null ? null : isInstance(value, type));
    }

    @DontInline
    public static void athrow(Object exception, Frame frame, int site) {
        frame.check(site, THROW.each(exception));
    }

    @DontInline
    public static void monitorenter(Object lock, Frame frame, int site) {
        Context absent = Tests.equal(lock, null);
        if (absent != Context.NONE) {
            Run.raiseIn(absent, new NullPointerException());
        }
        frame.check(site, null);
        Monitors.enter(lock);
    }

    @DontInline
    public static void monitorexit(Object lock, Frame frame, int site) {
        Monitors.exit();
    }

    static Class<?> classOf(Object value) {
        return value instanceof Text ? String.class : value.getClass();
    }

    static Object isInstance(Object given, Class<?> type) {
        Object value = Choice.lazilyHere(given);
        if (!(value instanceof Choice choice) || value instanceof Text) {
            return Prim.of(value != null && type.isAssignableFrom(classOf(value)));
        }
        Merge merge = new Merge();
        for (int i = 0; i < choice.values.length; i++) {
            Object each = choice.values[i];
            merge.add(choice.conditions[i], Prim.of(each != null && type.isAssignableFrom(classOf(each))));
        }
        return merge.result();
    }

    /** Throws, as a cast or an array store does, where the value is not of the type. */
    static Object require(Object given, Class<?> type, boolean storing) {
        Object value = Choice.lazilyHere(given);
        if (!(value instanceof Choice choice) || value instanceof Text) {
            if (fits(value, type)) {
                return value;
            }
            Class<?> actual = classOf(value);
            return Run.raise(storing ? new ArrayStoreException(actual.getName())
                    : new ClassCastException(castMessage(actual, type)));
        }
        boolean allFit = true;
        for (Object each : choice.values) {
            allFit &= fits(each, type);
        }
        if (allFit) {
            return value;
        }
        Fork fork = new Fork(choice);
        while (fork.next()) {
            fork.yields(require(fork.value, type, storing));
        }
        return fork.join();
    }

    private static boolean fits(Object value, Class<?> type) {
        return value == null || type.isAssignableFrom(classOf(value));
    }

    /** The JVM's own wording, which programs print. */
    private static String castMessage(Class<?> from, Class<?> to) {
        String where = from.getModule() == to.getModule()
                ? from.getName() + " and " + to.getName() + " are in " + home(to)
                : from.getName() + " is in " + home(from) + "; " + to.getName() + " is in " + home(to);
        return "class " + from.getName() + " cannot be cast to class " + to.getName() + " (" + where + ")";
    }

    private static String home(Class<?> type) {
        Module module = type.getModule();
        ClassLoader loader = type.getClassLoader();
        return (module.isNamed() ? "module " + module.getName() : "unnamed module") + " of loader "
                + (loader == null ? "'bootstrap'" : Memory.field(loader, ClassLoader.class, "nameAndId"));
    }
}
