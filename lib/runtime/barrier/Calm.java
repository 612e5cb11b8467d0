package vlift.runtime.barrier;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.heap.Found;
import vlift.runtime.heap.Globals;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Lambda;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/**
 * Lets the JDK's real code call the program back, where that has long stayed in plain code. The operands must be real.
 * The call is a foreign one, so if a callback does meet a conditional value the run narrows; the callbacks must then
 * stay calm for much longer before they are trusted again.
 */
final class Calm {
    private static final int FIRST_TRIAL = 20_000;
    /** A wrong guess costs a run, so a callback's calls must also have taken one in so many of all lifted steps. */
    private static final int LEAST_SHARE = 64;

    /** Objects that a walk may pass for each step that the call has taken in lifted code, and in any case. */
    private static final int OBJECTS_PER_STEP = 2;
    private static final int FEW_OBJECTS = 32;
    private static final int STEPS_PER_CREDIT = 32;

    /** The classes of the callbacks that the call could make. */
    private final List<Type> callbacks = new ArrayList<>(2);
    private boolean isTrusted = true;
    private Found seen;
    /** How many of those it has looked into. */
    private int opened;
    private int room;

    private Calm() {
    }

    /** Null if the call is none that could be made so, as its operands are now. */
    @DontInline
    static Calm assess(Target target, Kind kind, Object[] operands) {
        if (Strand.isSpeculating() || Globals.anyOpen() || Run.isTraced() || target.isSuperCall
                || target.rule.model() != null || !target.mayBeCalm()) {
            return null;
        }
        Calm calm = new Calm();
        boolean isOwnWork = kind == Kind.CALLS || kind == Kind.FINDS || kind == Kind.FILES;
        boolean fits = isOwnWork ? calm.checkCollection(target, kind, operands) : calm.checkAll(target, operands);
        target.noteCalm(fits);
        return fits ? calm : null;
    }

    /** If the real call may be made, opens it; the caller closes it as any foreign call. */
    boolean opens(Target target, boolean needsNoTrial) {
        isTrusted |= needsNoTrial;
        if (isTrusted && (!callbacks.isEmpty() || seen != null)) {
            Strand.foreignCalls().openCalm(target, seen == null ? Kind.ALWAYS : Kind.LIFT);
        }
        return isTrusted;
    }

    /** Makes the call lifted, and judges the callbacks by it. */
    Object tryOut(Target target, Object[] arguments) {
        long detours = Run.detours();
        long steps = Run.budget().steps();
        Object result = Barrier.callLifted(target, arguments);
        steps = Run.budget().steps() - steps;
        boolean hasLambda = false;
        for (Type type : callbacks) {
            hasLambda |= type.isHidden;
        }
        for (Type type : callbacks) {
            if (Run.detours() == detours) {
                type.noteCalls(1 + steps / STEPS_PER_CREDIT);
            } else if (type.isHidden || !hasLambda) {
                // The elements of a stream are in other streams too, and seldom to blame.
                type.noteCalls(-Math.max(FIRST_TRIAL, steps));
            }
        }
        return result;
    }

    private void note(Type callback) {
        if (!callbacks.contains(callback)) {
            callbacks.add(callback);
            long trial = Math.max(FIRST_TRIAL, Run.budget().steps() / (LEAST_SHARE * STEPS_PER_CREDIT));
            isTrusted &= callback.calmCalls() >= trial * Strand.foreignCalls().distrust();
        }
    }

    /** For a method that touches only its receiver's structure, and what it calls. */
    private boolean checkCollection(Target target, Kind kind, Object[] operands) {
        Object receiver = target.isNew ? null : operands[0];
        boolean changes = kind != Kind.FINDS || Barrier.isAccessOrdered(receiver);
        if (receiver != null
                && (!Barrier.isUndisturbed(receiver, changes, changes) || !isTame(Orders.comparedIn(receiver)))) {
            return false;
        }
        for (int i = target.isNew ? 0 : 1, position = i; i < target.types.length; i++) {
            Object operand = target.types[i] == 'L' ? operands[position++] : null;
            boolean isOnlyStored = position > 2 && target.takesAnyObject(i);
            if (!isOnlyStored && !(target.takesCollection(i) ? isTameSource(operand, target) : isTame(operand))) {
                return false;
            }
        }
        return true;
    }

    private boolean isTameSource(Object source, Target target) {
        if (source == null || !Barrier.isUndisturbed(source, false, false) || !Orders.isPlainSource(source)) {
            return false;
        }
        if (!isTame(Orders.comparedIn(source))) {
            return false;
        }
        // Only sets and maps look at what they take in.
        if (List.class.isAssignableFrom(target.owner) || target.owner == ArrayDeque.class) {
            return true;
        }
        for (Object key : source instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) source) {
            if (!isTame(key)) {
                return false;
            }
        }
        return true;
    }

    /** Whether all that a call of it can touch is guarded, or cannot change. */
    private boolean isTame(Object object) {
        Type type = object == null || object instanceof String ? null : Type.of(object.getClass());
        if (type == null || type.isInert()) {
            return true;
        }
        if (type.hasOnlyGuardedFields()) {
            note(type);
            return true;
        }
        if (type.isHidden && type.real.getClassLoader() != null) {
            return isTameLambda(object, type);
        }
        room = Math.max(room, FEW_OBJECTS);
        return (object instanceof Comparator || type.isHidden) && walk(object);
    }

    @DontInline
    private boolean isTameLambda(Object instance, Type type) {
        Lambda lambda = Lambda.of(type);
        if (lambda == null || holdsShadows(instance, type)) {
            return false;
        }
        Target called = lambda.declaredTarget();
        if (called.isProgram) {
            note(type);
            // What it supplies, the JDK may change.
            return lambda.callsProgram() && !(Strand.isPartial() && lambda.isSupplier());
        }
        Kind kind = called.rule.kind;
        boolean isHarmless = called.takesOnlyValues || kind == Kind.ALWAYS
                || called.isNew && kind == Kind.CONTAINER && called.types.length == 0;
        return called.rule.model() == null && lambda.capturedCount() == 0 && isHarmless;
    }

    /** Whether this lambda, or one that it has captured, has captured a conditional value. */
    private static boolean holdsShadows(Object instance, Type type) {
        Records.Entry entry = Records.find(instance);
        if (entry != null && !entry.isReal()) {
            return true;
        }
        for (Slot slot : type.fields()) {
            Object part = slot.type == 'L' ? Memory.UNSAFE.getReference(instance, slot.offset) : null;
            Type inner = part == null ? null : Type.of(part.getClass());
            if (inner != null && inner.lambda() != null && holdsShadows(part, inner)) {
                return true;
            }
        }
        return false;
    }

    /** For any other method: all that its operands reach must be real. */
    private boolean checkAll(Target target, Object[] operands) {
        if (Strand.isPartial() && !target.endsStream()) {
            return false;
        }
        room = FEW_OBJECTS + (int) Math.min(OBJECTS_PER_STEP * target.usualSteps(), Integer.MAX_VALUE / 2);
        seen = new Found();
        for (Object operand : operands) {
            if (!walk(operand)) {
                return false;
            }
        }
        return true;
    }

    @DontInline
    private boolean walk(Object root) {
        seen = seen != null ? seen : new Found();
        boolean fits = offer(root);
        while (fits && opened < seen.size()) {
            Object object = seen.get(opened++);
            if (object instanceof Object[] elements) {
                room -= elements.length / 8;
                for (int i = 0; fits && room >= 0 && i < elements.length; i++) {
                    fits = offer(elements[i]);
                }
            } else if (!object.getClass().isArray()) {
                for (Slot slot : Type.of(object.getClass()).fields()) {
                    fits &= slot.type == 'L' ? offer(Memory.UNSAFE.getReference(object, slot.offset))
                                             : !isParallel(object, slot);
                }
            }
        }
        return fits && room >= 0;
    }

    private static boolean isParallel(Object object, Slot slot) {
        return slot.type == 'Z' && slot.name.equals("parallel") && Memory.UNSAFE.getBoolean(object, slot.offset);
    }

    @DontInline
    private boolean offer(Object object) {
        Type type = object == null || object instanceof String ? null : Type.of(object.getClass());
        if (type == null || type.isInert() || type.lifted || type.isHidden && type.real.getClassLoader() != null) {
            return type == null || type.isInert() || (type.hasOnlyGuardedFields() || !type.lifted) && isTame(object);
        }
        if (!seen.add(object)) {
            return true;
        }

        Records.Entry entry = Records.find(object);
        boolean isKnown = type.isHidden ? type.isSharedLambda()
                                        : type.isShareable && !type.isConcurrent && !(object instanceof Throwable);
        boolean isFree = entry == null || entry.isReal() && !entry.isPinned() && !entry.isFrozen() && !entry.isHandle();
        return --room >= 0 && isKnown && isFree && (Records.covers(entry) || isOnlyRead(object, type));
    }

    /** Whether a stream leaves it as it is. */
    private static boolean isOnlyRead(Object object, Type type) {
        return type.isArray || type.isHidden || object instanceof Collection || object instanceof Map
                || object instanceof Map.Entry || object instanceof Comparator || type.isFixed();
    }
}
