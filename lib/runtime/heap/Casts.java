package vlift.runtime.heap;

import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Text;

/** Type tests on values that may be conditional. */
public final class Casts {
    private Casts() {
    }

    public static Class<?> classOf(Object value) {
        return value instanceof Text ? String.class : value.getClass();
    }

    public static Object isInstance(Object given, Class<?> type) {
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
    public static Object require(Object given, Class<?> type, boolean storing) {
        Object value = Choice.lazilyHere(given);
        if (!(value instanceof Choice choice) || value instanceof Text) {
            if (fits(value, type)) {
                return value;
            }
            Class<?> actual = classOf(value);
            return Strand.raise(storing ? new ArrayStoreException(actual.getName())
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
            fork.yields(require(fork.value(), type, storing));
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
