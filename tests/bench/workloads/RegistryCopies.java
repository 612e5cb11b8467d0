// One option of thirteen encloses all the work, throw-away copy-on-write maps keyed by class; the rest add a line each.
// runs: 1
// slowdown: 3
import java.util.Map;
import java.util.WeakHashMap;

public class RegistryCopies {
    @Conditional
    static boolean PLUGINS = Boolean.getBoolean("PLUGINS");
    @Conditional
    static boolean AUDIT = Boolean.getBoolean("AUDIT");
    @Conditional
    static boolean BACKUP = Boolean.getBoolean("BACKUP");
    @Conditional
    static boolean CACHE = Boolean.getBoolean("CACHE");
    @Conditional
    static boolean DEBUG = Boolean.getBoolean("DEBUG");
    @Conditional
    static boolean EXPORT = Boolean.getBoolean("EXPORT");
    @Conditional
    static boolean FILTER = Boolean.getBoolean("FILTER");
    @Conditional
    static boolean GUESTS = Boolean.getBoolean("GUESTS");
    @Conditional
    static boolean HISTORY = Boolean.getBoolean("HISTORY");
    @Conditional
    static boolean INDEX = Boolean.getBoolean("INDEX");
    @Conditional
    static boolean JOURNAL = Boolean.getBoolean("JOURNAL");
    @Conditional
    static boolean KEYS = Boolean.getBoolean("KEYS");
    @Conditional
    static boolean LOCKS = Boolean.getBoolean("LOCKS");

    static final Class<?>[] TYPES = {
            int.class,
            long.class,
            short.class,
            byte.class,
            char.class,
            float.class,
            double.class,
            boolean.class,
            Integer.class,
            Long.class,
            Short.class,
            Byte.class,
            Character.class,
            Float.class,
            Double.class,
            Boolean.class,
            int[].class,
            long[].class,
            short[].class,
            byte[].class,
            char[].class,
            float[].class,
            double[].class,
            boolean[].class,
            String.class,
            String[].class,
            Object.class,
            Object[].class,
            Number.class,
            Class.class,
    };

    static final class Registry {
        Map<Class<?>, String> names = new WeakHashMap<>();

        void register(Class<?> type) {
            Map<Class<?>, String> copy = new WeakHashMap<>(names);
            copy.put(type, type.getName());
            names = copy;
        }
    }

    public static void main(String[] args) {
        int total = 0;
        if (PLUGINS) {
            for (int plugin = 0; plugin < 20_000; plugin++) {
                Registry registry = new Registry();
                for (Class<?> type : TYPES)
                    registry.register(type);
                total += registry.names.get(TYPES[plugin % TYPES.length]).length();
            }
        }
        System.out.println(total + " letters looked up");
        boolean[] enabled = {AUDIT, BACKUP, CACHE, DEBUG, EXPORT, FILTER, GUESTS, HISTORY, INDEX, JOURNAL, KEYS, LOCKS};
        for (int i = 0; i < enabled.length; i++) {
            if (enabled[i])
                System.out.println("feature " + i + " is on");
        }
    }
}
