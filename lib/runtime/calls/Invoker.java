package vlift.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

import jdk.internal.vm.annotation.Hidden;

/**
 * Calls real methods for lifted code. JNI costs nothing to set up and a method handle little to call, so a
 * target starts with the one and moves to the other when it is hot.
 */
final class Invoker {
    private static final int HOT = 4000;
    private static final MethodType SPREAD = MethodType.methodType(Object.class, Object[].class);

    private Invoker() {
    }

    /** A lookup with all the rights of this class's own code. */
    static MethodHandles.Lookup lookupIn(Class<?> type) {
        return trusted().in(type);
    }

    private static MethodHandles.Lookup trusted() {
        Memory.UNSAFE.ensureClassInitialized(MethodHandles.Lookup.class);
        return (MethodHandles.Lookup) Memory.field(
                MethodHandles.Lookup.class, MethodHandles.Lookup.class, "IMPL_LOOKUP");
    }

    /** The arguments are unconditional. Whatever the method throws is raised. */
    @Hidden
    static Object invoke(Target target, Object[] arguments) {
        if (target.unlinked) {
            throw Live.stop("the method " + target + " does not link");
        }
        int level = Foreign.depth;
        try {
            MethodHandle handle = target.handle != null ? target.handle : handleIfDue(target);
            if (handle != null) {
                Object[] boxed = arguments.clone();
                for (int i = 0; i < boxed.length; i++) {
                    boxed[i] = Prim.box(boxed[i], target.types[i]);
                }
                return Prim.unbox((Object) handle.invokeExact(boxed), target.result);
            }
            if (target.id == 0) {
                target.nativeTypes = nativeTypes(target);
                target.id = Native.methodId(target.owner, target.name, target.descriptor, target.isStatic);
            }
            if (!target.isNew) {
                return Native.call(target.id, target.owner, target.isStatic, target.nativeTypes, arguments);
            }
            Object made = Memory.allocate(target.owner);
            Native.call(target.id, target.owner, false, target.nativeTypes, Calls.prepend(made, arguments));
            return made;
        } catch (Throwable exception) {
            PlainCalls.caught(null, level);
            return Run.raise(exception);
        }
    }

    private static byte[] nativeTypes(Target target) {
        String letters = (target.isNew ? "L" : "") + new String(target.types) + (target.isNew ? 'V' : target.result);
        return letters.getBytes(java.nio.charset.StandardCharsets.ISO_8859_1);
    }

    private static MethodHandle handleIfDue(Target target) {
        try {
            if (target.callerSensitive) {
                boolean matters = Run.frame != null && !Run.frame.body.platform && !asksOnlyForSecurity(target);
                return matters ? boundToCaller(target) : null;
            }
            if (target.polymorphic || ++target.calls == HOT && !target.isSuperCall) {
                target.handle = handle(trusted(), target, !target.polymorphic);
            }
            return target.handle;
        } catch (ReflectiveOperationException e) {
            throw Live.stop("the method " + target + " cannot be called from lifted code");
        }
    }

    /** These look at their caller only for a security manager, and setting one ends all sharing. */
    private static boolean asksOnlyForSecurity(Target target) {
        return target.owner == Class.class && target.name.startsWith("get") || target.owner == ClassLoader.class
                || target.owner == Thread.class || target.name.equals("setAccessible") || target.descriptor.endsWith(
                "ZLjava/lang/ClassLoader;)Ljava/lang/Class;") || target.name.equals("newProxyInstance");
    }

    /** Such a method asks who calls it, and must find the original class. */
    private static MethodHandle boundToCaller(Target target) throws ReflectiveOperationException {
        Class<?> caller = Run.frame.body.code.original;
        if (target.boundTo == null) {
            target.boundTo = new java.util.HashMap<>();
        }
        MethodHandle handle = target.boundTo.get(caller);
        if (handle == null) {
            handle = handle(lookupIn(caller), target, false);
            target.boundTo.put(caller, handle);
        }
        return handle;
    }

    private static MethodHandle handle(MethodHandles.Lookup lookup, Target target, boolean exact)
            throws ReflectiveOperationException {
        MethodType type = Linker.methodType(target.descriptor);
        MethodHandle direct;
        if (target.isNew) {
            direct = lookup.findConstructor(target.owner, type);
        } else if (target.isStatic) {
            direct = lookup.findStatic(target.owner, target.name, type);
        } else if (exact && !target.owner.isHidden()) {
            direct = lookup.findSpecial(target.owner, target.name, type, target.owner);
        } else {
            direct = lookup.findVirtual(target.owner, target.name, type);
        }
        int count = target.types.length;
        return direct.asFixedArity().asType(MethodType.genericMethodType(count)).asSpreader(Object[].class, count)
                .asType(SPREAD);
    }
}
