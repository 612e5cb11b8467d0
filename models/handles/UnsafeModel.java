package vlift.runtime.models.handles;

import java.lang.invoke.VarHandle;
import java.lang.reflect.Modifier;
import java.util.Map;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.frames.ClassUse;
import vlift.runtime.heap.Elements;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Statics;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Numbers;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Step;

/**
 * Unsafe and VarHandle, where they address a whole field or element. While a run shares one thread runs at a time, so
 * their atomic operations are plain reads and writes.
 */
final class UnsafeModel implements Model {
    private static final Map<String, Integer> UPDATES =
            Map.of("getAndAdd", Numbers.IADD, "getAndBitwiseAnd", 126, "getAndBitwiseOr", 128, "getAndBitwiseXor", 130);

    /** A field of an object, or if the slot is null an element of an array. */
    private record Place(Object base, Slot slot, int index, char type) {
        Object read() {
            return slot == null ? Shadows.readElement(base, index) : Shadows.read(base, slot);
        }

        void write(Object value) {
            if (slot == null) {
                Elements.store(base, index, value);
            } else {
                Shadows.write(base, slot, value);
            }
        }
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        boolean isHandle = arguments.length > 0 && arguments[0] instanceof VarHandle;
        boolean adds = target.name.equals("getAndAddInt") || target.name.equals("getAndAddLong");
        // The methods of sun.misc.Unsafe only pass their arguments on.
        if (target.owner == Memory.UNSAFE.getClass() && !adds && !Modifier.isNative(target.modifiers)) {
            return Barrier.callLifted(target, arguments);
        }
        Object handle = isHandle ? unwrapped(arguments[0]) : null;
        String kind = isHandle ? handle.getClass().getName() : "";
        int coordinates = kind.endsWith("$FieldStaticReadWrite") ? 0
                : kind.endsWith("$FieldInstanceReadWrite")       ? 1
                : !isHandle || kind.endsWith("s$Array")          ? 2
                                                                 : -1;
        if (coordinates < 0 || isHandle && (!target.isPolymorphic() || ((VarHandle) handle).hasInvokeExactBehavior())
                || arguments.length <= coordinates || coordinates > 0 && target.types[1] != 'L'
                || coordinates == 2 && target.types[2] != (isHandle ? 'I' : 'J')) {
            return Foreign.call(target, arguments);
        }
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                Place place = coordinates == 0 ? locateStatic(handle)
                        : operands[1] == null  ? null
                                               : locate(operands, isHandle, coordinates);
                boolean exact = place != null;
                for (int i = coordinates + 1; exact && i < operands.length; i++) {
                    exact = target.types[i] == place.type();
                }
                if (exact && coordinates == 0 && !ClassUse.prepare(place.slot(), operands.length > 1)) {
                    return null;
                }
                return exact ? access(target, place, operands, coordinates + 1) : Foreign.call(target, operands);
            }
        }.eachOfFirst(coordinates + 1, arguments);
    }

    /** A handle to a static field of a class that was not initialised yet is wrapped in one that sees to that. */
    private static Object unwrapped(Object handle) {
        return handle.getClass().getName().endsWith(".LazyInitializingVarHandle")
                ? Memory.field(handle, handle.getClass(), "target")
                : handle;
    }

    /** Null for a field of the JDK, which real code uses too. */
    private static Place locateStatic(Object handle) {
        Class<?> owner = (Class<?>) Memory.field(handle, handle.getClass().getSuperclass(), "base");
        for (Slot slot : Type.of(owner).declared()) {
            if (slot.isStatic && !slot.platform && slot.offset == Prim.asLong(fieldOffsetOf(handle))) {
                return new Place(owner, slot, 0, slot.type);
            }
        }
        return null;
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        if (first instanceof VarHandle handle && handle.coordinateTypes().isEmpty()) {
            Statics.settleHandled(target.cause());
        }
        return kind;
    }

    private static Place locate(Object[] operands, boolean isHandle, int coordinates) {
        Object base = operands[1];
        Type type = Type.of(base.getClass());
        if (isHandle && !((VarHandle) operands[0]).coordinateTypes().get(0).isInstance(base)) {
            return null;
        }
        if (type.isArray) {
            int index = isHandle ? Prim.asInt(operands[2]) : type.elementAt(Prim.asLong(operands[2]));
            char element = Prim.isReference(type.elementType) ? 'L' : type.elementType;
            return index >= 0 && index < Memory.length(base) ? new Place(base, null, index, element) : null;
        }
        Object offset = coordinates == 2 ? operands[2] : fieldOffsetOf(operands[0]);
        for (Slot slot : type.fields()) {
            if (slot.offset == Prim.asLong(offset)) {
                return new Place(base, slot, 0, slot.type);
            }
        }
        return null;
    }

    private static Object fieldOffsetOf(Object handle) {
        return Shadows.read(handle, Slot.named(handle.getClass().getSuperclass(), "fieldOffset"));
    }

    private static Object access(Target target, Place place, Object[] operands, int first) {
        String name = target.name;
        int count = operands.length - first;
        boolean givesOld = target.result == place.type() || target.result == 'V';
        Object old = Choice.lazilyHere(place.read());
        if (count == 0 && name.startsWith("get") && givesOld) {
            return old;
        }
        if (count == 1 && givesOld
                && (name.startsWith("put") || name.startsWith("set") || name.startsWith("getAndSet"))) {
            place.write(operands[first]);
            return target.result == 'V' ? null : old;
        }
        Integer opcode = count == 1 ? updateOf(name) : null;
        if (count == 1 && givesOld && opcode != null && (place.type() == 'I' || place.type() == 'J')) {
            // Each opcode for longs follows that for ints.
            place.write(Numbers.binary(old, operands[first], place.type() == 'I' ? opcode : opcode + 1));
            return old;
        }
        boolean exchanges = name.startsWith("compareAndExchange");
        if (count != 2 || !name.contains("ompareAnd") || exchanges && !givesOld) {
            return Foreign.call(target, operands);
        }
        Context expected = Relations.equal(old, operands[first]);
        Fork fork = new Fork();
        if (fork.enter(expected)) {
            place.write(operands[first + 1]);
            fork.yields(null);
        }
        fork.join();
        return exchanges ? old : Choice.flag(expected);
    }

    private static Integer updateOf(String method) {
        for (Map.Entry<String, Integer> each : UPDATES.entrySet()) {
            if (method.startsWith(each.getKey())) {
                return each.getValue();
            }
        }
        return null;
    }
}
