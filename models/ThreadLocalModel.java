package vlift.runtime.models;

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
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Step;

/** ThreadLocal. While a run shares it has one thread, so a thread-local is a variable that may be unset. */
final class ThreadLocalModel implements Model {
    private static final Object UNSET = new Object();

    private static final class Cell extends Overlay {
        Object value;

        @Override
        public void settle(Object local, Context domain, String cause) {
            Object decided = Narrowing.decide(value, domain, cause);
            if (decided == UNSET) {
                real("remove", "()V", local);
            } else {
                real("set", "(Ljava/lang/Object;)V", local, decided);
            }
        }
    }

    private static Object real(String name, String descriptor, Object... arguments) {
        return Invoker.invoke(Linker.exact(ThreadLocal.class, name, descriptor), arguments);
    }

    private static boolean isSet(Object local) {
        String field = local instanceof InheritableThreadLocal ? "inheritableThreadLocals" : "threadLocals";
        Object map = Memory.field(Strand.thread(), Thread.class, field);
        String type = "(Ljava/lang/ThreadLocal;)Ljava/lang/ThreadLocal$ThreadLocalMap$Entry;";
        return map != null
                && Invoker.invoke(Linker.exact(map.getClass(), "getEntry", type), new Object[] {map, local}) != null;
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
            Cell cell = new Cell();
            cell.value = isSet(local) ? real("get", "()Ljava/lang/Object;", local) : UNSET;
            Records.setOverlay(local, cell);
            if (local instanceof InheritableThreadLocal) {
                // Making a thread copies its value.
                Reach.noteAmbient(local);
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
        }.each(((Cell) entry.overlay()).value);
    }

    private static void store(Object local, Object value) {
        Records.Entry entry = Records.find(local);
        if (entry.overlay() instanceof Cell cell) {
            cell.value = Choice.either(Strand.context(), value, entry.birth().without(Strand.context()), cell.value);
        } else {
            // The initial value's own code has settled the cell.
            Dispatch.call(Linker.exact(ThreadLocal.class, "set", "(Ljava/lang/Object;)V"), new Object[] {local, value});
        }
    }
}
