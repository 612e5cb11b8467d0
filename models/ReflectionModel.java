package vlift.runtime.models;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.frames.ClassUse;
import vlift.runtime.heap.Casts;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.LiftedClasses;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.WriteBack;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Reflected;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.symbols.Descriptors;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Conversion;
import vlift.runtime.values.Operands;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Settings;
import vlift.runtime.values.Step;
import vlift.runtime.values.Text;

/**
 * Reflection that calls, constructs, reads and writes. A regular use becomes the same operation that bytecode
 * would do. Any other is left to the real method, which knows what to throw.
 */
final class ReflectionModel implements Model {
    /** A primitive widens to those after it here; a char widens as a short does. */
    private static final String WIDENING = "BSIJFD";
    private static final Object IRREGULAR = new Object();

    @Override
    public Route route(Target target, Object first, Object second) {
        if (target.name.equals("forName") && !Initialisation.isCareful()) {
            return Route.KIND;
        }
        return target.name.endsWith("Accessible") && isOwn(first) ? Route.DIRECT : Route.MODEL;
    }

    private static boolean isOwn(Object member) {
        Records.Entry entry = member instanceof AccessibleObject ? Records.find(member) : null;
        return member instanceof AccessibleObject && Records.covers(entry) && (entry == null || entry.isReal());
    }

    @Override
    public boolean initialisesClasses() {
        return true;
    }

    @Override
    public boolean readiesSolo(String method, Object[] operands, String cause) {
        if (method.equals("forName")) {
            requireNamed(operands == null ? null : operands[0],
                    operands == null || operands.length < 2 ? null : operands[1]);
        } else if (operands != null && Settings.areBehind(operands[0])) {
            Settings.makeReal(cause);
        }
        return false;
    }

    /** From the reference operands of forName. Another loader may give any class for a name, but none of the JDK's. */
    private static void requireNamed(Object name, Object loader) {
        boolean isOnClassPath =
                loader == null ? !LiftedClasses.anyLoader() : loader == ClassLoader.getSystemClassLoader();
        Initialisation.demote();
        if (name instanceof String text && (isOnClassPath || text.startsWith("java."))) {
            Initialisation.requireNamed(text);
        } else {
            Initialisation.requireAll();
        }
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        if (target.name.equals("forName")) {
            requireNamed(first, second);
            return kind;
        }
        Records.Entry entry = first instanceof AccessibleObject ? Records.find(first) : null;
        if (entry != null && entry.hasShadows()) {
            WriteBack.settle(first, entry, 0, target.cause());
        }
        if (target.name.endsWith("Accessible")) {
            return Kind.BORROWS;
        }
        if (Settings.areBehind(first)) {
            Settings.makeReal(target.cause());
        }
        if (first instanceof Constructor<?> constructor
                && BlankModel.classMadeBy(constructor) != constructor.getDeclaringClass()) {
            Initialisation.requireAll();
        }
        Initialisation.require(first instanceof Member member ? member.getDeclaringClass() : (Class<?>) first);
        Kind invoked = Reflected.kindOfInvoked(first);
        if (invoked == null) {
            return first instanceof Field ? kind : Kind.BORROWS;
        }
        return invoked.compareTo(Kind.DEEP) > 0 && invoked != Kind.CALLER ? invoked : kind;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        // A value on its way into a field stays conditional.
        int split = arguments[0] instanceof Field ? Math.min(2, arguments.length) : arguments.length;
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                Object result = regular(target, operands);
                return result != IRREGULAR ? result : Strand.isOver() ? null : irregular(target, operands);
            }
        }.eachOfFirst(split, arguments);
    }

    /** The real method finds a helper in the caller's package on the stack, which has fewer rights. */
    private static Object irregular(Target target, Object[] operands) {
        if (operands[0] instanceof Member member && !target.name.endsWith("Accessible")
                && (member.getModifiers() & (Modifier.PRIVATE | Modifier.PROTECTED)) != 0
                && overrideOf(member) != Prim.ONE) {
            throw Live.stop(target.cause());
        }
        return Foreign.call(target, operands);
    }

    private static Object regular(Target target, Object[] operands) {
        if (target.name.equals("forName")) {
            return forName(target, operands);
        }
        if (target.name.endsWith("Accessible")) {
            return setAccessible(target, operands);
        }
        if (operands[0] instanceof Field field) {
            return accessField(target, field, operands);
        }
        if (operands[0] instanceof Class<?> type) {
            Target constructor = Linker.find(type, "<init>", "()V");
            boolean regular = constructor != null && mayAccess(type, constructor.modifiers, type);
            return regular ? construct(constructor, type, new Object[0], false) : IRREGULAR;
        }
        return invoke((Executable) operands[0], operands.length == 3 ? operands[1] : null,
                (Object[]) operands[operands.length - 1]);
    }

    private static Object setAccessible(Target target, Object[] operands) {
        Object[] members = operands[0] instanceof Object[] several ? several : new Object[] {operands[0]};
        Records.Entry entry = Records.find(members);
        if (entry != null && WriteBack.cacheAll(members, entry) != null || Arrays.asList(members).contains(null)) {
            return IRREGULAR;
        }
        Slot flag = Slot.named(AccessibleObject.class, "override");
        Object[] before = new Object[members.length];
        for (int i = 0; i < members.length; i++) {
            before[i] = Memory.get(members[i], flag.offset, flag.type);
        }
        Object result = Invoker.invoke(target, operands);
        for (int i = 0; i < members.length && !Strand.isOver() && result != Prim.ZERO; i++) {
            Memory.put(members[i], flag.offset, flag.type, before[i]);
        }
        for (int i = 0; i < members.length && !Strand.isOver() && result != Prim.ZERO; i++) {
            Shadows.write(members[i], flag, operands.length == 2 ? operands[1] : Prim.ONE);
        }
        return result;
    }

    private static Object forName(Target target, Object[] operands) {
        if (operands.length == 2) {
            return IRREGULAR;
        }
        Object loader = operands.length == 3 ? operands[2] : caller().getClassLoader();
        Target load =
                Linker.exact(Class.class, target.name, "(Ljava/lang/String;ZLjava/lang/ClassLoader;)Ljava/lang/Class;");
        Object type = Invoker.invoke(load, new Object[] {operands[0], Prim.ZERO, loader});
        if (type != null && (operands.length == 1 || operands[1] == Prim.ONE)) {
            ClassUse.initialise((Class<?>) type);
        }
        return type;
    }

    private static Class<?> caller() {
        return Strand.frame().owner();
    }

    private static Object overrideOf(Object member) {
        return Choice.here(Shadows.read(member, Slot.named(AccessibleObject.class, "override")));
    }

    /** Raises the JDK's own exception if the caller may not. */
    private static boolean mayAccess(Class<?> declarer, int modifiers, Class<?> receiver) {
        Target ensure = Linker.exact(Members.load("jdk/internal/reflect/Reflection"), "ensureMemberAccess",
                "(Ljava/lang/Class;Ljava/lang/Class;Ljava/lang/Class;I)V");
        Invoker.invoke(ensure, new Object[] {caller(), declarer, receiver, Prim.of(modifiers)});
        return !Strand.isOver();
    }

    private static boolean mayUse(Member member, Object receiver) {
        boolean needsReceiver = !Modifier.isStatic(member.getModifiers()) && !(member instanceof Constructor);
        if (needsReceiver && !member.getDeclaringClass().isInstance(receiver)) {
            return false;
        }
        Class<?> on = member instanceof Constructor ? member.getDeclaringClass() : null;
        on = needsReceiver ? receiver.getClass() : on;
        return overrideOf(member) == Prim.ONE || mayAccess(member.getDeclaringClass(), member.getModifiers(), on);
    }

    private static Object accessField(Target target, Field field, Object[] operands) {
        boolean writes = operands.length == 3;
        if (!mayUse(field, operands[1]) || Settings.areBehind(field)) {
            return IRREGULAR;
        }
        Slot slot = Slot.of(field);
        char given = writes ? target.types[2] : target.result;
        boolean frozen = slot.isFinal && (slot.isStatic || overrideOf(field) != Prim.ONE || slot.owner.isRecord()
                || slot.owner.isHidden());
        if (given != 'L' && given != slot.type
                || writes && (frozen || given == 'L' && !fits(operands[2], field.getType()))
                || slot.platform && slot.ownerType.kind == Kind.VALUE && writes) {
            return IRREGULAR;
        }
        if (slot.isStatic && !ClassUse.prepare(slot, writes)) {
            return null;
        }
        Object base = slot.isStatic ? slot.owner : operands[1];
        if (writes) {
            Shadows.write(base, slot, Conversion.apply(operands[2], given, slot.type));
            return null;
        }
        return Conversion.apply(Shadows.read(base, slot), slot.type, given);
    }

    /** Whether every alternative of a boxed value can be passed as this type. */
    private static boolean fits(Object given, Class<?> type) {
        Object value = Choice.lazilyHere(given);
        if (value instanceof Choice choice && !(value instanceof Text)) {
            for (Object each : choice.values) {
                if (!fits(each, type)) {
                    return false;
                }
            }
            return true;
        }
        if (!type.isPrimitive() || value == null) {
            return value == null ? !type.isPrimitive() : type.isAssignableFrom(Casts.classOf(value));
        }
        char from = Descriptors.letter(
                java.lang.invoke.MethodType.methodType(Casts.classOf(value)).unwrap().returnType());
        char to = Descriptors.letter(type);
        int rank = WIDENING.indexOf(from == 'C' ? 'S' : from);
        return from == to || rank >= 0 && WIDENING.indexOf(to) > rank;
    }

    private static Object invoke(Executable member, Object receiver, Object[] given) {
        Class<?>[] parameters = member.getParameterTypes();
        Target declared = Reflected.targetOf(member);
        if (declared == null || declared.isCallerSensitive() || declared.isPolymorphic() || !mayUse(member, receiver)
                || (given == null ? 0 : given.length) != parameters.length) {
            return IRREGULAR;
        }
        Object[] arguments = new Object[parameters.length];
        for (int i = 0; i < arguments.length; i++) {
            Object value = Shadows.readElement(given, i);
            if (!fits(value, parameters[i])) {
                return IRREGULAR;
            }
            arguments[i] = Conversion.apply(value, 'L', Descriptors.letter(parameters[i]));
        }
        if (member instanceof Constructor<?> constructor) {
            return construct(declared, BlankModel.classMadeBy(constructor), arguments, true);
        }
        if (declared.isStatic) {
            ClassUse.initialise(declared.owner);
        }
        Thrown before = Strand.thrown();
        Object result = Strand.isOver() ? null : declared.isStatic ? Dispatch.call(declared, arguments)
                : Dispatch.call(Linker.select(declared, receiver.getClass()), Operands.prepend(receiver, arguments));
        wrapThrown(before);
        return Conversion.apply(result, declared.result, 'L');
    }

    private static Object construct(Target constructor, Class<?> type, Object[] arguments, boolean wraps) {
        if (type == null || Modifier.isAbstract(type.getModifiers()) || Enum.class.isAssignableFrom(type)) {
            return IRREGULAR;
        }
        ClassUse.initialise(type);
        Thrown before = Strand.thrown();
        Object made = null;
        if (!Strand.isOver() && type == constructor.owner) {
            made = Dispatch.call(constructor.asNew(), arguments);
        } else if (!Strand.isOver()) {
            made = Records.born(Memory.allocate(type));
            Dispatch.call(constructor, Operands.prepend(made, arguments));
        }
        if (wraps) {
            wrapThrown(before);
        }
        return made;
    }

    private static void wrapThrown(Thrown before) {
        if (Strand.thrown() != before) {
            Strand.wrapThrown(before, InvocationTargetException::new);
        }
    }

    @Override
    public boolean needsCallerFrame() {
        return true;
    }

    @Override
    public boolean outlastsSharing() {
        return true;
    }
}
