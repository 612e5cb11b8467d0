package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;

/** The instructions of lifted code on objects as a whole: making, testing, throwing and locking them. */
public final class ObjectOps {
    private static final Step THROW = new Step() {
        @Override
        Object apply(Object[] operands) {
            return Run.raise((Throwable) operands[0]);
        }
    };

    private ObjectOps() {
    }

    /** Only readies the class, and gives a placeholder: the constructor's call makes the object. */
    @DontInline
    public static Object announce(Sites sites, int index) {
        Site site = sites.all[index];
        if (site.type() != null) {
            Initialisers.use(site.type);
        }
        return site.check(null);
    }

    @DontInline
    public static Object classConstant(Sites sites, int index) {
        Site site = sites.all[index];
        return site.check(site.type());
    }

    public static Object checkcast(Object value, Sites sites, int index) {
        Site site = sites.all[index];
        boolean simple = site.type != null && !(value instanceof Choice) && site.type.isInstance(value);
        return simple || value == null ? value : castAt(value, site);
    }

    @DontInline
    private static Object castAt(Object value, Site site) {
        return site.check(site.type() == null ? null : require(value, site.type, false));
    }

    public static Object instanceOf(Object value, Sites sites, int index) {
        Site site = sites.all[index];
        boolean simple = site.type != null && !(value instanceof Choice);
        return simple ? Prim.of(site.type.isInstance(value)) : testAt(value, site);
    }

    @DontInline
    private static Object testAt(Object value, Site site) {
        return value == null ? Prim.ZERO : site.check(site.type() == null ? null : isInstance(value, site.type));
    }

    @DontInline
    public static void athrow(Object exception, Sites sites, int index) {
        Site site = sites.all[index];
        site.check(Nulls.admit(exception, site) ? THROW.each(exception) : null);
    }

    @DontInline
    public static void monitorenter(Object lock, Sites sites, int index) {
        Nulls.admit(lock, sites.all[index]);
        sites.all[index].check(null);
        Monitors.enter(lock);
    }

    @DontInline
    public static void monitorexit(Object lock, Sites sites, int index) {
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
