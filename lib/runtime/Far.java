package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;

/** The commonest guards, for a method that has so many that the JIT would give it up if it inlined them. */
public final class Far {
    private Far() {
    }

    @DontInline
    public static boolean reads(Object object, int key, int site) {
        return Plain.reads(object, key, site);
    }

    @DontInline
    public static boolean writes(Object object, int key, int site) {
        return Plain.writes(object, key, site);
    }

    @DontInline
    public static boolean readsStatic(Class<?> owner, int key, int site) {
        return Plain.readsStatic(owner, key, site);
    }

    @DontInline
    public static boolean writesStatic(Class<?> owner, int key, int site) {
        return Plain.writesStatic(owner, key, site);
    }

    @DontInline
    public static boolean loads(Object array, int index, int site) {
        return Plain.loads(array, index, site);
    }

    @DontInline
    public static boolean stores(Object array, int index, int site) {
        return Plain.stores(array, index, site);
    }

    @DontInline
    public static boolean calls(Object a, String callee, int key, int site) {
        return PlainCalls.calls(a, callee, key, site);
    }

    @DontInline
    public static boolean calls(Object a, Object b, String callee, int key, int site) {
        return PlainCalls.calls(a, b, callee, key, site);
    }

    @DontInline
    public static boolean calls(Object a, Object b, Object c, String callee, int key, int site) {
        return PlainCalls.calls(a, b, c, callee, key, site);
    }
}
