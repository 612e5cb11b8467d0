package vlift.runtime.models.threads;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Strand;
import vlift.runtime.threads.Fibers;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Operands;
import vlift.runtime.values.Step;

/** ThreadLocal, as a variable for each thread that may be unset. */
final class ThreadLocalModel implements Model {
    private static final Object UNSET = new Object();
    /** The inheritable ones that have a cell. */
    private static final List<Object> INHERITED = new ArrayList<>();

    private static final class Cell extends Overlay {
        final Map<Thread, Object> values = new IdentityHashMap<>();

        Object here(Object local) {
            Thread thread = Thread.currentThread();
            if (!values.containsKey(thread)) {
                for (Object other : values.keySet().toArray()) {
                    if (!Fibers.has(other)) {
                        values.remove(other);
                    }
                }
                Object map = mapOf(local, thread);
                Object entry = map == null
                        ? null
                        : real(map, "getEntry", "(Ljava/lang/ThreadLocal;)Ljava/lang/ThreadLocal$ThreadLocalMap$Entry;",
                                local);
                values.put(thread, entry == null ? UNSET : Memory.field(entry, entry.getClass(), "value"));
            }
            return values.get(thread);
        }

        @Override
        public void settle(Object local, Context domain, String cause) {
            for (Map.Entry<Thread, Object> each : values.entrySet()) {
                Context seeing = domain.and(Fibers.contextOf(each.getKey()));
                if (seeing != Context.NONE) {
                    Object decided = Narrowing.decide(each.getValue(), seeing, cause);
                    storeReally(local, each.getKey(), decided);
                    if (isUsedByPlatform(local)) {
                        Reach.settle(decided, cause);
                    }
                }
            }
        }
    }

    private static boolean isUsedByPlatform(Object local) {
        Class<?> type = local.getClass();
        return type.getClassLoader() == null
                && type.getNestHost() != ThreadLocal.class && type != InheritableThreadLocal.class;
    }

    private static Object real(Object receiver, String name, String descriptor, Object... arguments) {
        return Invoker.invoke(
                Linker.exact(receiver.getClass(), name, descriptor), Operands.prepend(receiver, arguments));
    }

    private static Object mapOf(Object local, Thread thread) {
        return Memory.field(thread, Thread.class,
                local instanceof InheritableThreadLocal ? "inheritableThreadLocals" : "threadLocals");
    }

    /** Any other thread is waiting for the baton. */
    private static void storeReally(Object local, Thread thread, Object value) {
        Object map = mapOf(local, thread);
        if (map == null && value != UNSET) {
            real(local, "createMap", "(Ljava/lang/Thread;Ljava/lang/Object;)V", thread, value);
        } else if (value != UNSET) {
            real(map, "set", "(Ljava/lang/ThreadLocal;Ljava/lang/Object;)V", local, value);
        } else if (map != null) {
            real(map, "remove", "(Ljava/lang/ThreadLocal;)V", local);
        }
    }

    /** Before the JDK makes a thread. True if it will copy some value, which the program's own method may do. */
    static boolean settleInherited(String cause) {
        while (!INHERITED.isEmpty()) {
            Reach.settleOwn(INHERITED.remove(INHERITED.size() - 1), cause);
        }
        return Memory.field(Thread.currentThread(), Thread.class, "inheritableThreadLocals") != null;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Object local = arguments[0];
        Records.Entry entry = Records.enter(local);
        if (entry.isPinned()) {
            return Foreign.call(target, arguments);
        }
        // A value that no initialiser can freeze.
        Initialisation.demote();
        if (entry.overlay() == null) {
            Records.setOverlay(local, new Cell());
            if (local instanceof InheritableThreadLocal) {
                // Unknown code may make a thread too.
                Reach.noteAmbient(local);
                INHERITED.add(local);
            }
        }
        if (!target.name.equals("get")) {
            store(local, target.name.equals("set") ? arguments[1] : UNSET);
            return null;
        }
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                if (operands[0] != UNSET) {
                    return operands[0];
                }
                Object first = Dispatch.invoke(local, "initialValue", "()Ljava/lang/Object;");
                if (!Strand.isOver()) {
                    store(local, first);
                }
                return first;
            }
        }.each(((Cell) entry.overlay()).here(local));
    }

    private static void store(Object local, Object value) {
        Records.Entry entry = Records.find(local);
        if (entry.overlay() instanceof Cell cell) {
            Context rest = entry.birth().and(Fibers.contextOf(Thread.currentThread())).without(Strand.context());
            cell.values.put(Thread.currentThread(), Choice.either(Strand.context(), value, rest, cell.here(local)));
        } else {
            // The initial value's own code has settled the cell.
            Dispatch.call(Linker.exact(ThreadLocal.class, "set", "(Ljava/lang/Object;)V"), new Object[] {local, value});
        }
    }
}
