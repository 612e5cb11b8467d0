package vlift.runtime.models.handles;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.WeakHashMap;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.frames.ClassUse;
import vlift.runtime.heap.Fields;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Descriptors;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Conversion;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Step;

/**
 * What a method handle does. A direct one uses a member. Any other is a list of steps, the JDK's own form for it, each
 * of which calls a further handle; primitives pass between them as they do between lifted instructions.
 */
abstract class Plan {
    private static final String PACKAGE = "java/lang/invoke/";
    private static final Class<?> DIRECT = Members.load(PACKAGE + "DirectMethodHandle");
    private static final Class<?> DELEGATING = Members.load(PACKAGE + "DelegatingMethodHandle");
    private static final Class<?> NAME = Members.load(PACKAGE + "LambdaForm$Name");
    /** By a direct handle, or by a form. */
    private static final Map<Object, Plan> KNOWN = new WeakHashMap<>();

    abstract Object run(MethodHandle handle, Object[] arguments);

    /** The arguments have the handle's types. Any of them, and the handle, may be conditional. */
    static Object invoke(Object given, Object[] arguments) {
        Object chosen = Choice.here(given);
        if (chosen instanceof Choice choice) {
            Fork fork = new Fork(choice);
            while (fork.next()) {
                fork.yields(invoke(fork.value(), arguments.clone()));
            }
            return fork.join();
        }
        if (chosen == null) {
            return Strand.raise(new NullPointerException());
        }
        if (DELEGATING.isInstance(chosen)) {
            return invoke(ask(chosen, "getTarget", "()L" + PACKAGE + "MethodHandle;"), arguments);
        }
        boolean isDirect = DIRECT.isInstance(chosen);
        Object key = isDirect ? chosen : Memory.field(chosen, MethodHandle.class, "form");
        Plan plan = KNOWN.get(key);
        if (plan == null) {
            plan = isDirect ? new Direct((MethodHandle) chosen) : new Form(key);
            KNOWN.put(key, plan);
        }
        return plan.run((MethodHandle) chosen, arguments);
    }

    private static Object ask(Object receiver, String name, String descriptor) {
        Object answer = Invoker.invoke(Linker.exact(receiver.getClass(), name, descriptor), new Object[] {receiver});
        if (Strand.isOver()) {
            throw Live.stop("a method handle that cannot be read");
        }
        return answer;
    }

    private static Object part(Object object, String field) {
        return Memory.field(object, object.getClass(), field);
    }

    private static int number(Object object, String field) {
        Slot slot = Slot.named(object.getClass(), field);
        return Prim.asInt(Memory.get(object, slot.offset, slot.type));
    }

    private static final class Direct extends Plan {
        private final int kind;
        private final Class<?> owner;
        private Slot slot;
        private Target target;

        Direct(MethodHandle handle) {
            Object member = Memory.field(handle, DIRECT, "member");
            kind = Prim.asInt(ask(member, "getReferenceKind", "()B"));
            owner = (Class<?>) part(member, "clazz");
            String name = (String) ask(member, "getName", "()Ljava/lang/String;");
            if (kind <= MethodHandleInfo.REF_putStatic) {
                Class<?> type = (Class<?>) ask(member, "getFieldType", "()Ljava/lang/Class;");
                slot = Slot.resolve(owner, name, type.descriptorString());
            } else {
                MethodType type = (MethodType) ask(member, "getMethodType", "()L" + PACKAGE + "MethodType;");
                target = Linker.exact(owner, name, type.toMethodDescriptorString());
            }
        }

        @Override
        Object run(MethodHandle handle, Object[] arguments) {
            if (slot != null) {
                return access(arguments);
            }
            if (target.isSuperCall) {
                ClassUse.initialise(owner);
                return Strand.isOver()          ? null
                        : target.lambda != null ? target.lambda.call(arguments)
                                                : Dispatch.call(target.asNew(), arguments);
            }
            if (target.isStatic) {
                return Dispatch.call(target, arguments);
            }
            return new Step() {
                @Override
                public Object apply(Object[] operands) {
                    return call(operands);
                }
            }.eachOfFirst(1, arguments);
        }

        private Object call(Object[] operands) {
            if (operands[0] == null) {
                return Strand.raise(new NullPointerException());
            }
            if (!owner.isInstance(operands[0])) {
                throw Live.stop("a method handle on a receiver of another class");
            }
            boolean isExact = kind == MethodHandleInfo.REF_invokeSpecial;
            return Dispatch.call(isExact ? target : Linker.select(target, operands[0].getClass()), operands);
        }

        private Object access(Object[] arguments) {
            boolean writes = kind >= MethodHandleInfo.REF_putField;
            if (slot.isStatic && !ClassUse.prepare(slot, writes)) {
                return null;
            }
            Object base = slot.isStatic ? slot.owner : arguments[0];
            Context absent = Relations.equal(base, null);
            if (absent != Context.NONE) {
                Strand.raiseIn(absent, new NullPointerException());
            }
            if (writes && !Strand.isOver()) {
                Fields.put(base, slot, arguments[arguments.length - 1]);
            }
            return writes || Strand.isOver() ? null : Fields.get(base, slot);
        }
    }

    private static final class Form extends Plan {
        /** An operand that is the value of an earlier step, or a parameter. */
        private record Earlier(int index) {
        }

        private final int arity;
        private final int result;
        private final MethodHandle[] functions;
        private final Object[][] operands;

        Form(Object form) {
            arity = number(form, "arity");
            result = number(form, "result");
            Object[] names = (Object[]) part(form, "names");
            functions = new MethodHandle[names.length];
            operands = new Object[names.length][];
            for (int i = arity; i < names.length; i++) {
                functions[i] = (MethodHandle) ask(
                        part(names[i], "function"), "resolvedHandle", "()L" + PACKAGE + "MethodHandle;");
                Object[] given = (Object[]) part(names[i], "arguments");
                operands[i] = new Object[given.length];
                for (int k = 0; k < given.length; k++) {
                    operands[i][k] = NAME.isInstance(given[k])
                            ? new Earlier(number(given[k], "index"))
                            : Conversion.apply(given[k], 'L', Descriptors.letter(functions[i].type().parameterType(k)));
                }
            }
        }

        @Override
        Object run(MethodHandle handle, Object[] arguments) {
            Object[] values = new Object[functions.length];
            values[0] = handle;
            System.arraycopy(arguments, 0, values, 1, arity - 1);
            for (int i = arity; i < values.length && !Strand.isOver(); i++) {
                Object[] passed = operands[i].clone();
                for (int k = 0; k < passed.length; k++) {
                    passed[k] = passed[k] instanceof Earlier earlier ? values[earlier.index()] : passed[k];
                }
                values[i] = invoke(functions[i], passed);
            }
            return result < 0 ? null : values[result];
        }
    }
}
