package vlift.runtime.values;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/**
 * The properties and environment variables whose value is not the JVM's real one in every configuration: options, and
 * properties that only some configurations have set. Such a one is open until something makes it real.
 */
public final class Settings {
    /** By name: a conditional string or null; or the Option, until it is first asked for. */
    private static final Map<Object, Object> PROPERTIES = new HashMap<>();
    private static final Map<Object, Object> VARIABLES = new HashMap<>();
    /** The open properties that some configurations have lacked while others had them. */
    private static final Set<Object> UNEVEN = new HashSet<>();

    private static boolean mayBeOpen;
    private static volatile boolean anyProperty;
    private static boolean exposed;

    private Settings() {
    }

    public static void start() {
        for (Option option : OptionValues.all()) {
            if (option.kind() == OptionValues.PROPERTY || option.kind() == OptionValues.ENV) {
                open(option.kind()).put(option.target(), option);
                if (!Run.isWatching() || Native.isFixed(option.index())) {
                    OptionValues.noteRead(option);
                }
            }
        }
        anyProperty = !PROPERTIES.isEmpty();
        mayBeOpen = Run.isSharing() || Run.isWatching() && (anyProperty || !VARIABLES.isEmpty());
    }

    private static Map<Object, Object> open(char kind) {
        return kind == OptionValues.ENV ? VARIABLES : PROPERTIES;
    }

    /** Whether this run can have any that is open. */
    public static boolean mayBeOpen() {
        return mayBeOpen;
    }

    public static boolean isOpen(char kind, Object name) {
        if (kind == OptionValues.PROPERTY && !anyProperty) {
            return false;
        }
        synchronized (Run.LOCK) {
            return open(kind).containsKey(name);
        }
    }

    /** Whether all configurations have the very properties that the JVM really has, if with other values. */
    public static boolean haveSameNames() {
        return UNEVEN.isEmpty();
    }

    /** The value of one that is open. */
    public static Object valueOf(char kind, Object name) {
        Object value = open(kind).get(name);
        return value instanceof Option option ? OptionValues.choice(option, option.values()) : value;
    }

    /** Sets a property, or with null clears it, in the running context. Gives its value before. */
    public static Object store(String name, Object value) {
        char kind = OptionValues.PROPERTY;
        Object before = isOpen(kind, name) ? valueOf(kind, name) : System.getProperty(name);
        Object after = Choice.either(Strand.context(), value, Strand.context().not(), before);
        Object everywhere = after instanceof Choice choice ? choice.within(Context.ALL) : after;
        if (value == null || before == null && Strand.isPartial()) {
            UNEVEN.add(name);
        } else if (before == null && everywhere instanceof Choice) {
            // This gives the name its place in the real map. Nobody sees the value while the property is open.
            System.setProperty(name, "");
        }
        PROPERTIES.put(name, after);
        anyProperty = true;
        if (!(everywhere instanceof Choice)) {
            close(name, everywhere);
        }
        return before;
    }

    private static void close(Object name, Object value) {
        PROPERTIES.remove(name);
        UNEVEN.remove(name);
        anyProperty = !PROPERTIES.isEmpty();
        if (value == null) {
            System.clearProperty((String) name);
        } else if (!value.equals(System.getProperty((String) name))) {
            System.setProperty((String) name, (String) value);
        }
    }

    /** Code that no guard precedes can read any of them, as soon as the run shares no longer. */
    public static void expose(String cause) {
        exposed = true;
        if (!Run.canSplit()) {
            makeReal(cause);
        }
    }

    public static void makeRealIfExposed(String cause) {
        if (exposed) {
            makeReal(cause);
        }
    }

    /** Whether this is a field, or a class, through which a program can get at the real ones. */
    public static boolean areBehind(Object member) {
        Object owner = member instanceof java.lang.reflect.Field field ? field.getDeclaringClass() : member;
        return owner instanceof Class<?> type && type.getName().equals("java.lang.ProcessEnvironment");
    }

    /** Narrows until the JVM's real properties and environment are those of the running context. */
    public static void makeReal(String cause) {
        synchronized (Run.LOCK) {
            for (char kind : new char[] {OptionValues.PROPERTY, OptionValues.ENV}) {
                for (Object name : open(kind).keySet().toArray()) {
                    makeReal(kind, name, cause);
                }
            }
        }
    }

    /** Likewise for one of them, if it is open. */
    public static void makeReal(char kind, Object name, String cause) {
        synchronized (Run.LOCK) {
            if (!isOpen(kind, name)) {
                return;
            }
            if (kind == OptionValues.PROPERTY) {
                Live.keep(Strand.context(), cause);
                close(name, Narrowing.decide(valueOf(kind, name), cause));
                return;
            }
            Option option = (Option) VARIABLES.remove(name);
            OptionValues.noteRead(option);
            Context started = OptionValues.where(option, Native.startingValue(option.index()));
            if (Strand.context().and(started) == Context.NONE) {
                throw Live.stop(cause);
            }
            Live.keep(started, cause);
        }
    }
}
