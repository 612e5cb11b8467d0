package vlift.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;

import jdk.internal.vm.annotation.DontInline;

/**
 * Resolves the names in lifted code and in guards. A member is written owner.name.descriptor, and a callee has
 * a letter before that for the way it is called: one of those below, or X for exactly the method named.
 */
final class Linker {
    static final char VIRTUAL = 'V';
    static final char STATIC = 'S';
    static final char NEW = 'N';

    private static final int CALLER_SENSITIVE = 0x0010_0000;
    private static final ClassLoader LOADER = ClassLoader.getSystemClassLoader();
    private static final Selection[] RECENT = new Selection[1 << 13];
    private static final Map<String, Target> DECLARED = new HashMap<>();

    private record Selection(String callee, Class<?> receiver, Target target) {
    }

    private Linker() {
    }

    static Class<?> load(String name) {
        try {
            return Class.forName(name.replace('/', '.'), false, LOADER);
        } catch (ClassNotFoundException e) {
            NoClassDefFoundError error = new NoClassDefFoundError(name);
            error.initCause(e);
            throw error;
        }
    }

    static MethodType methodType(String descriptor) {
        return MethodType.fromMethodDescriptorString(descriptor, LOADER);
    }

    @DontInline
    static Slot field(String member) {
        String[] parts = member.split("\\.");
        return field(load(parts[0]), parts[1], parts[2]);
    }

    /** Static or not. Unlike reflection, this loads no other field's type. */
    static Slot field(Class<?> owner, String name, String descriptor) {
        Slot known = Type.of(owner).knownSlot(name);
        if (known != null) {
            return known;
        }
        try {
            Class<?> type = methodType("()".concat(descriptor)).returnType();
            Member field = Native.resolve(MethodHandleInfo.REF_getField, owner, name, type);
            field = field != null ? field : Native.resolve(MethodHandleInfo.REF_getStatic, owner, name, type);
            if (field != null) {
                return Type.of(field.getDeclaringClass()).slot(name, descriptor.charAt(0), field.getModifiers());
            }
        } catch (TypeNotPresentException e) {
            throw Live.stop("the field " + owner.getName() + "." + name + " has a type that is missing");
        }
        throw Live.stop("the field " + owner.getName() + "." + name + " does not link");
    }

    /** For a guard, whose first operand may be the receiver. Null if the call is going to throw anyway. */
    static Target forGuard(String callee, Object first) {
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
    static Target target(String callee, Class<?> receiver) {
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
        Class<?> owner = parts[0].charAt(0) == '[' ? Object.class : load(parts[0]);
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
    static Target select(Target declared, Class<?> receiver) {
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

    static Target exact(Class<?> owner, String name, String descriptor) {
        Target target = find(owner.isArray() ? Object.class : owner, name, descriptor);
        if (target == null) {
            throw Live.stop("the method " + owner.getName() + "." + name + " does not link");
        }
        return target;
    }

    /** The method that the class declares or inherits; null if there is none. */
    @DontInline
    static Target find(Class<?> owner, String name, String descriptor) {
        Map<String, Target> known = Type.of(owner).targets;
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

    private static Target resolve(Class<?> owner, String name, String descriptor) {
        if (isPolymorphic(owner, name)) {
            Target target = new Target(owner, name, descriptor, Modifier.PUBLIC | Modifier.NATIVE, false);
            target.polymorphic = true;
            return target;
        }
        Member member = member(owner, name, descriptor);
        if (member == null) {
            return null;
        }
        Class<?> declarer = mayBeDefault(member) ? trueDeclarer(member, descriptor) : member.getDeclaringClass();
        if (declarer != owner) {
            return find(declarer, name, descriptor);
        }
        Target target = new Target(owner, name, descriptor, member.getModifiers(), false);
        int flags = Memory.UNSAFE.getInt(member, Memory.UNSAFE.objectFieldOffset(member.getClass(), "flags"));
        target.callerSensitive = (flags & CALLER_SENSITIVE) != 0;
        return target;
    }

    /** The JVM reports an inherited default method as the class's own. An instance exists, so it is initialised. */
    private static boolean mayBeDefault(Member member) {
        int modifiers = member.getModifiers() & (Modifier.PUBLIC | Modifier.STATIC | Modifier.ABSTRACT);
        return modifiers == Modifier.PUBLIC && !member.getDeclaringClass().isInterface()
                && !member.getName().equals("<init>");
    }

    private static Class<?> trueDeclarer(Member method, String descriptor) {
        Class<?> reported = method.getDeclaringClass();
        try {
            long id = Native.methodId(reported, method.getName(), descriptor, false);
            return Native.declarer(reported, id).getDeclaringClass();
        } catch (LinkageError e) {
            // It declares an exception whose class is missing, as no method of the JDK does.
            return reported;
        }
    }

    private static Member member(Class<?> owner, String name, String descriptor) {
        try {
            MethodType type = methodType(descriptor);
            if (name.equals("<init>")) {
                return Native.resolve(MethodHandleInfo.REF_newInvokeSpecial, owner, name, type);
            }
            int kind = owner.isInterface() ? MethodHandleInfo.REF_invokeInterface : MethodHandleInfo.REF_invokeVirtual;
            Member member = Native.resolve(kind, owner, name, type);
            return member != null ? member : Native.resolve(MethodHandleInfo.REF_invokeStatic, owner, name, type);
        } catch (TypeNotPresentException e) {
            return null;
        }
    }

    private static boolean isPolymorphic(Class<?> owner, String name) {
        if (owner == MethodHandle.class) {
            return name.equals("invoke") || name.equals("invokeExact");
        }
        return owner == VarHandle.class && !name.equals("getClass") && (name.startsWith("get")
                || name.startsWith("set") || name.startsWith("compareAnd") || name.startsWith("weakCompareAnd"));
    }
}
