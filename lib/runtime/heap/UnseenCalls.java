package vlift.runtime.heap;

import java.util.Set;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.jni.Native;
import vlift.runtime.rules.Kind;

/**
 * Callbacks that no guard announces. The JDK keeps some of the program's objects where no walk looks: in a value, as a
 * formatter keeps a field, or in a static field, as it keeps the default zone. A direct call may then call them back,
 * and could take no conditional outcome. So the classes that could be kept there look who has called them.
 */
public final class UnseenCalls {
    /** The interfaces of these packages are only called through operands that the barrier has looked at. */
    private static final Set<String> COMMON = Set.of(
            "java.lang", "java.io", "java.util", "java.util.function", "java.util.stream", "java.util.concurrent");

    private UnseenCalls() {
    }

    /** Whether it extends or implements something of the JDK that could be called so. */
    public static boolean canReach(Class<?> type) {
        Class<?> base = type.getSuperclass();
        boolean can = base != null && leadsThere(base);
        for (Class<?> each : type.getInterfaces()) {
            can = can || leadsThere(each);
        }
        return can;
    }

    private static boolean leadsThere(Class<?> supertype) {
        Type type = Type.of(supertype);
        if (type.lifted) {
            return type.isCalledUnseen();
        }
        return supertype.isInterface() ? !COMMON.contains(supertype.getPackageName())
                                       : supertype != Object.class && supertype != Enum.class
                        && supertype != Record.class && type.kind != Kind.CONTAINER && type.kind != Kind.LIFT;
    }

    /** Whether the innermost plain frame, which is of this method, was called so. */
    public static boolean isOne(Class<?> owner, String method) {
        // An annotation is a value, and prints the constants that it holds.
        boolean couldBe =
                Type.of(owner).isCalledUnseen() || method.equals("toString") && Enum.class.isAssignableFrom(owner);
        return couldBe && isCallerUnguarded(owner);
    }

    @DontInline
    private static boolean isCallerUnguarded(Class<?> owner) {
        boolean hasPassed = false;
        for (Class<?> each : Native.innermostClasses()) {
            if (hasPassed && !each.isHidden() && !each.getPackageName().equals("java.lang.invoke")) {
                return !Type.of(each).lifted && !each.getName().startsWith("vlift.");
            }
            hasPassed |= each == owner;
        }
        return true;
    }
}
