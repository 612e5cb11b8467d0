package vlift.runtime.models.threads;

import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;

/**
 * The parts of scoped values that lifted code cannot run. A thread's bindings are a field like any other, with no
 * cache.
 */
final class ScopedValueModel implements Model {
    private final Slot bindings = Slot.named(Thread.class, "scopedValueBindings");

    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        Thread thread = Thread.currentThread();
        return switch (target.name) {
            case "run" -> Dispatch.invoke(arguments[0], "run", "()V");
            case "call" -> Dispatch.invoke(arguments[0], "call", "()Ljava/lang/Object;");
            case "scopedValueBindings" -> Shadows.read(thread, bindings);
            case "setScopedValueBindings" -> bind(thread, arguments[0]);
            default -> null;
        };
    }

    private Object bind(Thread thread, Object snapshot) {
        Invoker.invoke(Linker.exact(Thread.class, "setScopedValueCache", "([Ljava/lang/Object;)V"), new Object[1]);
        Shadows.write(thread, bindings, snapshot);
        Reach.noteAmbient(thread);
        return null;
    }
}
