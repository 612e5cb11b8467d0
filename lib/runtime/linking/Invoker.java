package vlift.runtime.linking;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Hidden;
import vlift.runtime.heap.Globals;
import vlift.runtime.heap.Memory;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Activation;
import vlift.runtime.state.Live;
import vlift.runtime.state.Meter;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.threads.Release;
import vlift.runtime.values.Operands;
import vlift.runtime.values.Prim;

/**
 * Calls real methods for lifted code. JNI costs nothing to set up and a method handle little to call, so a
 * target starts with the one and moves to the other when it is hot.
 */
public final class Invoker {
    private static final int HOT = 4000;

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
    public static Object invoke(Target target, Object[] arguments) {
        if (Globals.anyOpen() && target.mayReadDefaults()) {
            Globals.install();
        }
        int level = Strand.foreignDepth();
        Activation caller = Strand.frame();
        boolean hasBaton = Strand.isCurrent();
        boolean wasGripped = hasBaton && Run.isThreaded() && Release.goOut();
        Object result;
        try {
            MethodHandle handle = target.handle;
            Meter.inPlainCode();
            result = handle != null ? (Object) handle.invokeExact(arguments) : invokeCold(target, arguments, caller);
        } catch (Throwable exception) {
            comeBack(hasBaton, wasGripped);
            return raise(exception, level);
        }
        comeBack(hasBaton, wasGripped);
        return result;
    }

    @ForceInline
    private static void comeBack(boolean hadBaton, boolean wasGripped) {
        Meter.inRuntime();
        if (hadBaton && Run.isThreaded()) {
            Release.comeBack(wasGripped);
        }
    }

    @DontInline
    private static Object raise(Throwable exception, int level) {
        RealCalls.threw(level);
        return Strand.raise(exception);
    }

    @DontInline
    @Hidden
    private static Object invokeCold(Target target, Object[] arguments, Activation caller) throws Throwable {
        Meter.inRuntime();
        if (target.unlinked) {
            throw Live.stop("the method " + target + " does not link");
        }
        MethodHandle handle = handleIfDue(target, caller);
        if (handle != null) {
            Meter.inPlainCode();
            return (Object) handle.invokeExact(arguments);
        }
        if (target.id == 0) {
            target.nativeTypes = nativeTypes(target);
            target.id = Native.methodId(target.owner, target.name, target.descriptor, target.isStatic);
        }
        Object made = target.isNew ? Memory.allocate(target.owner) : null;
        Meter.inPlainCode();
        Object result = Native.call(target.id, target.owner, target.isStatic, target.nativeTypes,
                target.isNew ? Operands.prepend(made, arguments) : arguments);
        return target.isNew ? made : result;
    }

    private static byte[] nativeTypes(Target target) {
        String letters = (target.isNew ? "L" : "") + new String(target.types) + (target.isNew ? 'V' : target.result);
        return letters.getBytes(java.nio.charset.StandardCharsets.ISO_8859_1);
    }

    private static MethodHandle handleIfDue(Target target, Activation caller) {
        try {
            if (target.callerSensitive) {
                boolean matters = caller != null && !caller.isPlatform() && !asksOnlyForSecurity(target);
                return matters ? boundToCaller(target, caller.owner()) : null;
            }
            if (target.polymorphic || ++target.calls == HOT && !target.isSuperCall) {
                // The strand may have been put down for this call, so only the caller knows its frame.
                Class<?> user = target.polymorphic ? caller.owner() : target.owner;
                target.handle = handle(trusted(), target, user, !target.polymorphic);
            }
            return target.handle;
        } catch (TypeNotPresentException | NoClassDefFoundError e) {
            // JNI needs no classes.
            return null;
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
    private static MethodHandle boundToCaller(Target target, Class<?> caller) throws ReflectiveOperationException {
        if (target.boundTo == null) {
            target.boundTo = new java.util.HashMap<>();
        }
        MethodHandle handle = target.boundTo.get(caller);
        if (handle == null) {
            handle = handle(lookupIn(caller), target, target.owner, false);
            target.boundTo.put(caller, handle);
        }
        return handle;
    }

    /** The user's loader knows the types in the descriptor. */
    private static MethodHandle handle(MethodHandles.Lookup lookup, Target target, Class<?> user, boolean exact)
            throws ReflectiveOperationException {
        MethodType type = Members.methodType(target.descriptor, user);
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
        return takingPrims(direct.asFixedArity(), target);
    }

    /** Adapts a handle to an array of values as lifted code has them. */
    private static MethodHandle takingPrims(MethodHandle direct, Target target) throws ReflectiveOperationException {
        MethodHandle adapted = direct;
        for (int i = 0; i < target.types.length; i++) {
            Class<?> type = direct.type().parameterType(i);
            if (type.isPrimitive()) {
                String name = type == long.class ? "asLong" : type == float.class ? "asFloat"
                        : type == double.class ? "asDouble" : "asInt";
                MethodHandle unbox = trusted().findStatic(Prim.class, name,
                        MethodType.methodType(onStack(type), Object.class));
                adapted = MethodHandles.filterArguments(adapted, i,
                        MethodHandles.explicitCastArguments(unbox, unbox.type().changeReturnType(type)));
            }
        }
        Class<?> result = direct.type().returnType();
        if (result.isPrimitive() && result != void.class) {
            MethodHandle box = trusted().findStatic(Prim.class, "of",
                    MethodType.methodType(Prim.class, result == boolean.class ? result : onStack(result)));
            adapted = MethodHandles.filterReturnValue(adapted, box.asType(MethodType.methodType(Object.class, result)));
        }
        int count = target.types.length;
        return adapted.asType(MethodType.genericMethodType(count)).asSpreader(Object[].class, count);
    }

    private static Class<?> onStack(Class<?> primitive) {
        return primitive == long.class || primitive == float.class || primitive == double.class ? primitive : int.class;
    }
}
