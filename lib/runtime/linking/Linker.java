package vlift.runtime.linking;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.heap.Memory;
import vlift.runtime.state.Live;
import vlift.runtime.symbols.Members;

/**
 * Finds the method that a call runs. A callee is written owner.name.descriptor, after a letter for the way it is
 * called: one of those below, or X for exactly the method named.
 */
public final class Linker {
    public static final char VIRTUAL = 'V';
    public static final char STATIC = 'S';
    public static final char NEW = 'N';

    private static final int CALLER_SENSITIVE = 0x0010_0000;
    private static final Selection[] RECENT = new Selection[1 << 13];
    private static final Map<String, Target> DECLARED = new HashMap<>();
    private static final Map<Class<?>, Map<String, Target>> BY_OWNER = new IdentityHashMap<>();

    private record Selection(String callee, Class<?> receiver, Target target) {
    }

    private Linker() {
    }

    /** For a guard, whose first operand may be the receiver. Null if the call is going to throw anyway. */
    public static Target forGuard(String callee, Object first) {
        if (callee.charAt(0) == VIRTUAL && first == null) {
            return null;
        }
        try {
            return target(callee, callee.charAt(0) == VIRTUAL ? first.getClass() : null);
        } catch (NoClassDefFoundError e) {
            return null;
        }
    }

    /** The receiver's class is null unless the call is virtual. Throws NoClassDefFoundError as the JVM would. */
    public static Target target(String callee, Class<?> receiver) {
        int at = (callee.hashCode() ^ (receiver == null ? 0 : receiver.hashCode())) & RECENT.length - 1;
        Selection recent = RECENT[at];
        if (recent != null && recent.receiver() == receiver && recent.callee().equals(callee)) {
            return recent.target();
        }
        Target target = declared(callee);
        target = receiver == null ? target : select(target, receiver);
        RECENT[at] = new Selection(callee, receiver, target);
        return target;
    }

    @DontInline
    private static Target declared(String callee) {
        synchronized (DECLARED) {
            Target known = DECLARED.get(callee);
            if (known != null) {
                return known;
            }
        }
        String[] parts = callee.substring(1).split("\\.");
        Class<?> owner = Members.unscoped(parts[0]).charAt(0) == '[' ? Object.class : Members.load(parts[0]);
        Target target = find(owner, parts[1], parts[2]);
        if (target == null) {
            target = new Target(owner, parts[1], parts[2], Modifier.PRIVATE | Modifier.NATIVE, false);
            target.unlinked = true;
        }
        target = callee.charAt(0) == NEW ? target.asNew() : target;
        synchronized (DECLARED) {
            DECLARED.put(callee, target);
        }
        return target;
    }

    /** JVMS 5.4.6. */
    @DontInline
    public static Target select(Target declared, Class<?> receiver) {
        if (Modifier.isPrivate(declared.modifiers) || declared.polymorphic || receiver.isArray()) {
            return declared;
        }
        boolean packageOnly = (declared.modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0;
        Target found = find(receiver, declared.name, declared.descriptor);
        while (found != null && found != declared && (found.isStatic || Modifier.isPrivate(found.modifiers)
                || packageOnly && !overridesFromAfar(found, declared))) {
            found = find(found.owner.getSuperclass(), declared.name, declared.descriptor);
        }
        return found != null ? found : declared;
    }

    /** A package's method is overridden from outside only through a wider override inside the package. */
    private static boolean overridesFromAfar(Target candidate, Target declared) {
        String home = declared.owner.getPackageName();
        for (Target each = candidate; each != null && each != declared;
                each = find(each.owner.getSuperclass(), declared.name, declared.descriptor)) {
            boolean wider = (each.modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
            if (each.owner.getPackageName().equals(home) && (each == candidate || wider)) {
                return true;
            }
        }
        return false;
    }

    public static Target exact(Class<?> owner, String name, String descriptor) {
        Target target = find(owner.isArray() ? Object.class : owner, name, descriptor);
        if (target == null) {
            throw Live.stop("the method " + owner.getName() + "." + name + " does not link");
        }
        return target;
    }

    /** The method that the class declares or inherits; null if there is none. */
    @DontInline
    public static Target find(Class<?> owner, String name, String descriptor) {
        Map<String, Target> known = targetsOf(owner);
        String key = name.concat(descriptor);
        synchronized (known) {
            if (known.containsKey(key)) {
                return known.get(key);
            }
        }
        Target target = resolve(owner, name, descriptor);
        synchronized (known) {
            Target raced = known.putIfAbsent(key, target);
            return raced != null ? raced : target;
        }
    }

    private static Map<String, Target> targetsOf(Class<?> owner) {
        synchronized (BY_OWNER) {
            Map<String, Target> targets = BY_OWNER.get(owner);
            if (targets == null) {
                targets = new HashMap<>();
                BY_OWNER.put(owner, targets);
            }
            return targets;
        }
    }

    private static Target resolve(Class<?> owner, String name, String descriptor) {
        if (isPolymorphic(owner, name)) {
            Target target = new Target(owner, name, descriptor, Modifier.PUBLIC | Modifier.NATIVE, false);
            target.polymorphic = true;
            return target;
        }
        Member member = Members.method(owner, name, descriptor);
        if (member == null) {
            return null;
        }
        Class<?> declarer = Members.declarer(member, descriptor);
        if (declarer != owner) {
            return find(declarer, name, descriptor);
        }
        Target target = new Target(owner, name, descriptor, member.getModifiers(), false);
        int flags = Memory.UNSAFE.getInt(member, Memory.UNSAFE.objectFieldOffset(member.getClass(), "flags"));
        target.callerSensitive = (flags & CALLER_SENSITIVE) != 0;
        return target;
    }

    private static boolean isPolymorphic(Class<?> owner, String name) {
        if (owner == MethodHandle.class) {
            return name.equals("invoke") || name.equals("invokeExact") || name.equals("invokeBasic");
        }
        return owner == VarHandle.class && !name.equals("getClass") && (name.startsWith("get")
                || name.startsWith("set") || name.startsWith("compareAnd") || name.startsWith("weakCompareAnd"));
    }
}
