package vlift.runtime.linking;

import java.util.HashSet;
import java.util.Set;
import vlift.runtime.heap.Memory;
import vlift.runtime.jni.Native;
import vlift.runtime.rules.Table;
import vlift.runtime.symbols.ClassFiles;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Prim;

/**
 * Recognises a lambda that the JDK's own unlifted code made, in a static initialiser for one. Its class does not
 * say which expression it came from, but names the implementation among the few methods that it refers to.
 */
final class PlatformLambdas {
    private static final String POOL = "jdk/internal/reflect/ConstantPool";
    private static final int METHOD_TAG = 10;
    private static final int INTERFACE_METHOD_TAG = 11;

    private PlatformLambdas() {
    }

    /** Null unless exactly one implementation fits. */
    static Lambda recognise(Class<?> type) {
        int cut = type.getName().indexOf("$$Lambda");
        if (cut < 0 || type.getClassLoader() != null || type.getInterfaces().length == 0) {
            return null;
        }
        Class<?> host = Members.load(type.getName().substring(0, cut));
        long parsed = Table.kindIn(Table.wordFor(host, null, null)).canShare ? ClassFiles.parsed(host) : 0;
        Set<String> used = parsed == 0 ? Set.of() : methodsUsedBy(type);
        Lambda found = null;
        for (String description : parsed == 0 ? new String[0] : Native.lambdas(parsed)) {
            Lambda candidate = Lambda.described(description);
            if (used.contains(candidate.implementation()) && candidate.couldMake(type)) {
                if (found != null && !found.implementation().equals(candidate.implementation())) {
                    return null;
                }
                found = candidate;
            }
        }
        return found;
    }

    private static Set<String> methodsUsedBy(Class<?> type) {
        Object pool = call(Class.class, "getConstantPool", "()L" + POOL + ";", type);
        Set<String> used = new HashSet<>();
        int size = Prim.asInt(call(pool.getClass(), "getSize", "()I", pool));
        for (int i = 1; i < size; i++) {
            Object inner = Memory.field(pool, pool.getClass(), "constantPoolOop");
            int tag = Prim.asInt(call(pool.getClass(), "getTagAt0", "(Ljava/lang/Object;I)B", pool, inner, Prim.of(i)));
            if (tag == METHOD_TAG || tag == INTERFACE_METHOD_TAG) {
                Object parts = call(pool.getClass(), "getMemberRefInfoAt", "(I)[Ljava/lang/String;", pool, Prim.of(i));
                used.add(String.join(".", (String[]) parts));
            }
        }
        return used;
    }

    private static Object call(Class<?> owner, String name, String descriptor, Object... arguments) {
        return Invoker.invoke(Linker.exact(owner, name, descriptor), arguments);
    }
}
