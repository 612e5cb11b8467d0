package vlift.runtime.symbols;

import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import vlift.runtime.jni.Native;

/** Finds classes and their members as the JVM does, with no access check and no class initialised. */
public final class Members {
    private static final List<ClassLoader> SCOPES = new ArrayList<>(List.of(ClassLoader.getSystemClassLoader()));

    private Members() {
    }

    /** The number by which lifted code names this loader's classes, for as long as the JVM lives. */
    public static int scopeOf(ClassLoader loader) {
        synchronized (SCOPES) {
            int scope = 0;
            while (scope < SCOPES.size() && SCOPES.get(scope) != loader) {
                scope++;
            }
            if (scope == SCOPES.size()) {
                SCOPES.add(loader);
            }
            return scope;
        }
    }

    /** As {@link #load} takes it. */
    public static String scopedName(Class<?> type) {
        return scopeOf(type.getClassLoader()) + ";" + type.getName().replace('.', '/');
    }

    /** A name may open with a scope and a semicolon. */
    public static String unscoped(String name) {
        return name.charAt(0) >= '0' && name.charAt(0) <= '9' ? name.substring(name.indexOf(';') + 1) : name;
    }

    private static ClassLoader loaderFor(String name) {
        int length = name.length() - unscoped(name).length();
        synchronized (SCOPES) {
            return SCOPES.get(length == 0 ? 0 : Integer.parseInt(name.substring(0, length - 1)));
        }
    }

    public static Class<?> load(String name) {
        try {
            return Class.forName(unscoped(name).replace('/', '.'), false, loaderFor(name));
        } catch (ClassNotFoundException e) {
            NoClassDefFoundError error = new NoClassDefFoundError(unscoped(name));
            error.initCause(e);
            throw error;
        }
    }

    /** With the classes that the user's code would get. */
    public static MethodType methodType(String descriptor, Class<?> user) {
        return MethodType.fromMethodDescriptorString(descriptor, user.getClassLoader());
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
            return Native.declarer(reported, id);
        } catch (LinkageError e) {
            // Its initialiser has failed, so the call will.
            return reported;
        }
    }

    /** Null if the class neither declares nor inherits it. */
    public static Member method(Class<?> owner, String name, String descriptor) {
        if (name.equals("<init>")) {
            return Native.resolve(MethodHandleInfo.REF_newInvokeSpecial, owner, name, descriptor);
        }
        int kind = owner.isInterface() ? MethodHandleInfo.REF_invokeInterface : MethodHandleInfo.REF_invokeVirtual;
        Member member = Native.resolve(kind, owner, name, descriptor);
        return member != null ? member : Native.resolve(MethodHandleInfo.REF_invokeStatic, owner, name, descriptor);
    }
}
