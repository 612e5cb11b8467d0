package vlift.runtime.symbols;

import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import vlift.runtime.jni.Native;

/** Finds classes and their members as the JVM does, with no access check and no class initialised. */
public final class Members {
    private static final ClassLoader LOADER = ClassLoader.getSystemClassLoader();

    private Members() {
    }

    public static Class<?> load(String name) {
        try {
            return Class.forName(name.replace('/', '.'), false, LOADER);
        } catch (ClassNotFoundException e) {
            NoClassDefFoundError error = new NoClassDefFoundError(name);
            error.initCause(e);
            throw error;
        }
    }

    public static MethodType methodType(String descriptor) {
        return MethodType.fromMethodDescriptorString(descriptor, LOADER);
    }

    public static Class<?> typeOf(String descriptor, ClassLoader loader) {
        return MethodType.fromMethodDescriptorString("()".concat(descriptor), loader).returnType();
    }

    /** The class that really declares what {@link #method} found. */
    public static Class<?> declarer(Member method, String descriptor) {
        return mayBeDefault(method) ? trueDeclarer(method, descriptor) : method.getDeclaringClass();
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

    /** Null if the class neither declares nor inherits it. */
    public static Member method(Class<?> owner, String name, String descriptor) {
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
}
