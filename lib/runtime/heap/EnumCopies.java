package vlift.runtime.heap;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;

/**
 * Enums whose initialiser runs separately for several parts of the live set, each of which gets its own constants. The
 * JDK keeps what {@code values()} first gives it, so the run narrows to one part when it asks.
 */
final class EnumCopies {
    static final String CAUSE = "an enum whose initialiser depends on the program's state";
    /** Each is a look at the stack. */
    private static final int MOST_LOOKS = 20_000;
    private static final Map<Class<?>, List<Context>> PARTS = new IdentityHashMap<>();
    private static int looks;

    private EnumCopies() {
    }

    static boolean any() {
        return !PARTS.isEmpty();
    }

    static boolean has(Class<?> type) {
        return PARTS.containsKey(type);
    }

    /** Its first constants are this part's. False if there can be no others. */
    static boolean begin(Class<?> type, Context part) {
        java.lang.reflect.Member values = Members.method(type, "values", "()[".concat(type.descriptorString()));
        // A synthetic method does not say that it is entered.
        if (values == null || values.isSynthetic() || Memory.field(type, Class.class, "enumConstants") != null) {
            return false;
        }
        PARTS.put(type, new ArrayList<>(List.of(part)));
        return true;
    }

    /** This part is about to run the class's initialiser. */
    static void add(Class<?> type, Context part) {
        if (has(type)) {
            PARTS.get(type).add(part);
        }
    }

    /** In a static method of such an enum. Gives the part to narrow to, after which it is an ordinary one; or null. */
    static Context partToKeep(Class<?> type) {
        if (++looks < MOST_LOOKS && !isCalledByClass(type)) {
            return null;
        }
        Context chosen = Context.NONE;
        for (Context part : PARTS.remove(type)) {
            Context running = part.and(Strand.context());
            chosen = !running.isEmpty() && (chosen.isEmpty() || Native.hasLead(running.node())) ? part : chosen;
        }
        return chosen;
    }

    private static boolean isCalledByClass(Class<?> type) {
        boolean hasPassed = false;
        for (Class<?> each : Native.innermostClasses()) {
            if (hasPassed && (each == Class.class || Type.of(each).lifted || each.getName().startsWith("vlift."))) {
                return each == Class.class;
            }
            hasPassed |= each == type;
        }
        return false;
    }
}
