package vlift.runtime.linking;

import java.lang.reflect.Member;
import vlift.runtime.heap.Found;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.rules.Kind;

/**
 * The program's objects that the JDK has put inside an immutable one, as a field in a formatter. Calls on a value are
 * direct, so such an object is called back without notice; its class must never leave a conditional outcome pending.
 */
final class Stowaways {
    private static final int LONGEST_WALK = 2_000;

    private final Found outside = new Found();
    private final Found inside = new Found();

    private Stowaways() {
    }

    /** For the result of a foreign call, the only way in which such an object gets there. */
    static void lookIn(Object result) {
        Kind kind = result == null || result instanceof String ? null : Type.of(result.getClass()).kind;
        if (kind != Kind.VALUE && kind != Kind.CONFINED) {
            return;
        }
        Stowaways walk = new Stowaways();
        walk.add(result, false);
        for (int i = 0; i < walk.outside.size() && i < LONGEST_WALK; i++) {
            walk.addParts(walk.outside.get(i), false);
        }
        for (int i = 0; i < walk.inside.size() && i < LONGEST_WALK; i++) {
            walk.addParts(walk.inside.get(i), true);
        }
    }

    private void addParts(Object object, boolean isInValue) {
        if (object instanceof Object[] elements) {
            for (Object element : elements) {
                add(element, isInValue);
            }
            return;
        }
        for (Slot slot : Type.of(object.getClass()).fields()) {
            add(slot.type == 'L' ? Memory.get(object, slot.offset, 'L') : null, isInValue);
        }
    }

    private void add(Object object, boolean isInValue) {
        if (object == null || object instanceof String || isDescription(object)) {
            return;
        }
        Type type = Type.of(object.getClass());
        Target called = type.lambda() == null ? null : Lambda.of(type).declaredTarget();
        if (type.lifted || called != null && called.isProgram) {
            if (isInValue && !type.isInert()) {
                (type.lifted ? type : called.ownerType).markCalledUnseen();
            }
        } else if (type.isArray ? object instanceof Object[] : type.isShareable) {
            (isInValue || type.kind == Kind.VALUE ? inside : outside).add(object);
        }
    }

    /** These lead to the whole JVM, and call nothing that they hold. */
    private static boolean isDescription(Object object) {
        return object instanceof Class || object instanceof Member || object instanceof ClassLoader
                || object instanceof Module || object instanceof Thread || object instanceof ThreadGroup
                || object instanceof Throwable || object.getClass().getPackageName().equals("java.lang.invoke");
    }
}
