package vlift.audit;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.logging.LogManager;

import vlift.audit.State.Place;

/** A record of what lies beyond a call's operands: the JVM's settings, the thread, and some static fields. */
final class World {
    private static final Map<Class<?>, List<Place>> STATICS = new HashMap<>();

    private final Map<String, Object> settings = settings();
    private final List<Static> statics = new ArrayList<>();

    private record Static(Place place, Object value, State reached) {
    }

    /** The static fields are those of the class and of the classes nested with it; it may be null. */
    World(Claims claims, Class<?> owner) {
        for (Place place : owner == null ? List.<Place>of() : staticsAround(owner.getNestHost())) {
            Class<?> declarer = place.field().getDeclaringClass();
            if (!State.UNSAFE.shouldBeInitialized(declarer)) {
                Object value = place.read(declarer);
                statics.add(new Static(place, value, new State(claims, value)));
            }
        }
    }

    private static List<Place> staticsAround(Class<?> host) {
        return STATICS.computeIfAbsent(host, each -> {
            List<Place> places = new ArrayList<>();
            for (Class<?> member : host.getNestMembers()) {
                for (Field field : member.getDeclaredFields()) {
                    int modifiers = field.getModifiers();
                    if (Modifier.isStatic(modifiers)
                            && !(Modifier.isFinal(modifiers) && field.getType().isPrimitive())) {
                        places.add(new Place(field, State.UNSAFE.staticFieldOffset(field)));
                    }
                }
            }
            return places;
        });
    }

    private static Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("the interrupt flag", Thread.currentThread().isInterrupted());
        settings.put("the thread", Thread.currentThread().toString());
        settings.put("the number of threads", Thread.activeCount());
        settings.put("a property", System.getProperties().hashCode());
        settings.put("the default locale", Locale.getDefault());
        settings.put("a standard stream", List.of(System.in, System.out, System.err));
        settings.put("the tree of loggers", Collections.list(LogManager.getLogManager().getLoggerNames()));
        return settings;
    }

    /** Each thing that has changed since. */
    List<String> changes() {
        List<String> changes = new ArrayList<>();
        settings().forEach((name, now) -> {
            // The collector may take loggers away.
            if (now instanceof List<?> all ? !((List<?>) settings.get(name)).containsAll(all)
                    : !now.equals(settings.get(name))) {
                changes.add(name);
            }
        });
        for (Static each : statics) {
            Place place = each.place();
            if (!place.holds(place.field().getDeclaringClass(), each.value()) || each.reached().change(null) != null) {
                changes.add("the static " + place);
            }
        }
        return changes;
    }
}
