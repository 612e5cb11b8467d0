package vlift.runtime.barrier;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;
import vlift.runtime.heap.Headers;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Touches;
import vlift.runtime.heap.Traps;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/**
 * The quick way through a plain copy's guard, for one callee and one class of receiver. The guard's key and callee
 * are constants, so the JIT finds the gate while it compiles, and keeps only the tests that its rule calls for.
 */
public final class Gate {
    private static final int LONGEST_CHAIN = 6;

    // What is enough for a direct call while the run shares, as bits; with none, the barrier must say.
    private static final int DIRECT = 1;
    /** The receiver has no record, and neither has the collection behind it. */
    private static final int IF_BARE = 2;
    private static final int IF_WHOLE_CONTEXT = 4;
    /** The argument is of one of the commonest classes without state. */
    private static final int IF_VALUE = 8;

    @Stable
    private static final Gate[] BY_KEY = new Gate[2 * Traps.KEYS];

    @Stable
    private final String callee;
    /** {@code void} if the call is not virtual. */
    @Stable
    private final Class<?> receiver;
    @Stable
    private final Target target;
    @Stable
    private final int terms;
    /** The field that leads from a view or an iterator to its collection. */
    @Stable
    private final Slot owner;
    /** A class of such collections that has no owner in turn. */
    private Class<?> ownerClass;
    @Stable
    private Gate next;

    private Gate(String callee, Class<?> receiver, Target target) {
        this.callee = callee;
        this.receiver = receiver;
        this.target = target;
        Type type = receiver == void.class || target.isProgram ? null : Type.of(receiver);
        owner = type != null && type.isShareable && type.owners().length == 1 ? type.owners()[0] : null;
        terms = termsFor(target, type);
    }

    /** A short form of {@link Barrier#route}. */
    private static int termsFor(Target target, Type type) {
        Kind kind = target.rule.kind;
        Model model = target.rule.model();
        if (model != null && model.isDirectOnBareReceiver() && type != null && type.isShareable) {
            return DIRECT | IF_BARE | IF_WHOLE_CONTEXT | IF_VALUE;
        }
        if (target.isProgram || model == null && kind == Kind.ALWAYS) {
            return DIRECT;
        }
        if (model != null) {
            return 0;
        }
        if (kind == Kind.MAKES || kind.hasFootprint && kind != Kind.OBSERVES && target.takesOnlyValues) {
            return DIRECT | IF_WHOLE_CONTEXT;
        }
        if (type == null || !type.isShareable || type.isSorted || type.owners().length > 1) {
            return 0;
        }
        return switch (kind) {
            case READS -> DIRECT | IF_BARE;
            case ITERATES, STEPS, WRITES -> DIRECT | IF_BARE | IF_WHOLE_CONTEXT;
            case FINDS -> DIRECT | IF_BARE | IF_VALUE
                    | (java.util.LinkedHashMap.class.isAssignableFrom(type.real) ? IF_WHOLE_CONTEXT : 0);
            case FILES -> DIRECT | IF_BARE | IF_VALUE | IF_WHOLE_CONTEXT;
            default -> 0;
        };
    }

    /** Whether the call can be made with nothing done before or after it. False is no answer. */
    public static boolean isOpen(Object first, Object second, String callee, int key) {
        Gate gate = BY_KEY[key];
        return gate != null && !Run.isTurnDue() && (gate.isFor(callee, first) && gate.meetsTerms(first, second)
                || gate.anyAdmits(callee, first, second));
    }

    @ForceInline
    private boolean meetsTerms(Object first, Object second) {
        return terms != 0 && Run.canSplit() && ((terms & IF_WHOLE_CONTEXT) == 0 || !Strand.isPartial())
                && ((terms & IF_VALUE) == 0 || second == null || second instanceof String || second instanceof Integer)
                && ((terms & IF_BARE) == 0 || isBare(first));
    }

    @ForceInline
    private boolean isBare(Object object) {
        if (Headers.stamp(object) != Headers.UNHASHED || Touches.anyLooseEntries()) {
            return false;
        }
        Object behind = owner == null ? null : Memory.UNSAFE.getReference(object, owner.offset);
        return behind == null || behind.getClass() == ownerClass && Headers.stamp(behind) == Headers.UNHASHED;
    }

    @DontInline
    private boolean anyAdmits(String called, Object first, Object second) {
        for (Gate gate = this; gate != null; gate = gate.next) {
            if (gate.isFor(called, first)) {
                return gate != this && gate.meetsTerms(first, second) || gate.admits(first, second);
            }
        }
        return false;
    }

    @ForceInline
    private boolean isFor(String called, Object first) {
        return callee == called && (receiver == void.class || first != null && first.getClass() == receiver);
    }

    private boolean admits(Object first, Object second) {
        if (target.way != Target.Way.BARRIER) {
            return true;
        }
        if (!Run.canSplit()) {
            return !Run.isSharing() && !target.mattersInSolo;
        }
        Object behind = owner == null || ownerClass != null ? null : Memory.UNSAFE.getReference(first, owner.offset);
        Type type = behind == null ? null : Type.of(behind.getClass());
        if (type != null && type.isShareable && type.owners().length == 0) {
            ownerClass = type.real;
        }
        return (!Strand.isPartial() || !target.rule.kind.makes)
                && Barrier.route(target, first, second) == Route.DIRECT;
    }

    /** Adds a gate for what a guard has linked, if there is none and room for it. */
    static void note(String callee, int key, Object first, Target target) {
        Gate last = null;
        int length = 0;
        for (Gate gate = BY_KEY[key]; gate != null; gate = gate.next) {
            if (gate.isFor(callee, first) || ++length == LONGEST_CHAIN) {
                return;
            }
            last = gate;
        }
        Gate gate = new Gate(callee, callee.charAt(0) == Linker.VIRTUAL ? first.getClass() : void.class, target);
        if (last == null) {
            BY_KEY[key] = gate;
        } else {
            last.next = gate;
        }
    }
}
