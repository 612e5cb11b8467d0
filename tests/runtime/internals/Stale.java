import vlift.runtime.heap.Memory;
import vlift.runtime.linking.Linker;

/** Names two members that no JDK has, one of them through a helper. */
final class Stale {
    private Stale() {
    }

    private static Object find(String name, String descriptor) {
        return Linker.exact(ThreadLocal.class, name, descriptor);
    }

    static Object[] use() {
        return new Object[] {find("get", "()Ljava/lang/Object;"), find("get", "()Z"),
            Memory.field("", String.class, "letters")};
    }
}
