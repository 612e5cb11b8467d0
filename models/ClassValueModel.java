package vlift.runtime.models;

import java.util.Map;
import java.util.WeakHashMap;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Step;

/** ClassValue, as a variable for each class that may be unset. */
final class ClassValueModel implements Model {
    private static final Object UNSET = new Object();

    private static final class Cells extends Overlay {
        final Map<Class<?>, Object> values = new WeakHashMap<>();

        @Override
        public void settle(Object table, Context domain, String cause) {
            for (Map.Entry<Class<?>, Object> each : values.entrySet()) {
                storeReally(table, each.getKey(), Narrowing.decide(each.getValue(), domain, cause));
            }
        }
    }

    private static void storeReally(Object table, Class<?> type, Object value) {
        ((ClassValue<?>) table).remove(type);
        if (value != UNSET) {
            Invoker.invoke(Linker.exact(ClassValue.class, "put", "(Ljava/lang/Class;Ljava/lang/Object;)V"),
                    new Object[] {table, type, value});
        }
    }

    /** Whether real code has been to this place before. */
    private static boolean isRealFor(Object table, Class<?> type) {
        return Memory.field(type, Class.class, "classValueMap") instanceof Map<?, ?> real
                && real.containsKey(Memory.field(table, ClassValue.class, "identity"));
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                Records.Entry entry = Records.enter(operands[0]);
                if (!(operands[1] instanceof Class<?> type) || entry.isPinned() || isRealFor(operands[0], type)) {
                    return Foreign.call(target, operands);
                }
                if (entry.overlay() == null) {
                    Records.setOverlay(operands[0], new Cells());
                }
                return target.name.equals("get")
                        ? get(operands[0], type, ((Cells) entry.overlay()).values.getOrDefault(type, UNSET))
                        : store(operands[0], type, UNSET);
            }
        }.each(arguments);
    }

    private static Object get(Object table, Class<?> type, Object held) {
        return new Step() {
            @Override
            public Object apply(Object[] value) {
                Object computed = value[0] != UNSET
                        ? value[0]
                        : Dispatch.invoke(table, "computeValue", "(Ljava/lang/Class;)Ljava/lang/Object;", type);
                return value[0] != UNSET || Strand.isOver() ? computed : keepFirst(table, type, computed);
            }
        }.each(new Object[] {held});
    }

    /** The computation may itself have asked for the value, or have settled the cells. */
    private static Object keepFirst(Object table, Class<?> type, Object computed) {
        if (!(Records.find(table).overlay() instanceof Cells cells)) {
            if (!isRealFor(table, type)) {
                Live.keep(Strand.context(), "a ClassValue that the JDK holds");
                storeReally(table, type, Narrowing.decide(computed, "a ClassValue that the JDK holds"));
            }
            return ((ClassValue<?>) table).get(type);
        }
        Object held = cells.values.getOrDefault(type, UNSET);
        Context unset = Relations.equal(held, UNSET);
        Object first = Choice.either(unset, computed, Strand.context().without(unset), held);
        store(table, type, first);
        return first;
    }

    private static Object store(Object table, Class<?> type, Object value) {
        Records.Entry entry = Records.find(table);
        Map<Class<?>, Object> values = ((Cells) entry.overlay()).values;
        Run.noteEffect();
        values.put(type,
                Choice.either(Strand.context(), value, entry.birth().without(Strand.context()),
                        values.getOrDefault(type, UNSET)));
        return null;
    }
}
