package vlift.runtime;

import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;

import jdk.internal.vm.annotation.DontInline;

import vlift.runtime.Model.Route;
import vlift.runtime.Rule.Kind;

/** Calls that leave the program: picks, by the method's rule and the state of its operands, how each is made. */
final class Barrier extends Step {
    private static Slot accessOrder;

    private final Target target;
    private final Kind kind;

    private Barrier(Target target, Kind kind) {
        this.target = target;
        this.kind = kind;
    }

    /** The quick decision, from the first two reference operands. */
    static Route route(Target target, Object first, Object second) {
        Model model = target.rule.model();
        Route route = model == null ? Route.KIND : model.route(target, first, second);
        return route == Route.KIND && isDirect(target, first, second) ? Route.DIRECT : route;
    }

    /** Collections have cheap rules for their commonest methods, which touch nothing but their own structure. */
    private static boolean isDirect(Target target, Object receiver, Object argument) {
        Kind kind = target.rule.kind;
        if (kind == Kind.ALWAYS || kind == Kind.MAKES) {
            return true;
        }
        if (kind.hasFootprint && target.takesOnlyValues && kind != Kind.OBSERVES && !Initialisers.speculating()) {
            return true;
        }
        if (kind == Kind.FINDS || kind == Kind.FILES) {
            boolean changes = kind == Kind.FILES || isAccessOrdered(receiver);
            return isPlainKey(receiver, argument) && isUndisturbed(receiver, changes, changes);
        }
        if (kind == Kind.READS || kind == Kind.ITERATES || kind == Kind.STEPS || kind == Kind.WRITES) {
            return isUndisturbed(receiver, !kind.readOnly, kind == Kind.WRITES);
        }
        return false;
    }

    static boolean isAccessOrdered(Object map) {
        if (!(map instanceof java.util.LinkedHashMap)) {
            return false;
        }
        if (accessOrder == null) {
            accessOrder = Slot.named(java.util.LinkedHashMap.class, "accessOrder");
        }
        return Memory.UNSAFE.getBoolean(map, accessOrder.offset)
                || accessOrder.shadowed && Shadows.of(Records.find(map), accessOrder) != null;
    }

    static boolean isPlainKey(Object collection, Object key) {
        if (collection instanceof SortedMap<?, ?> || collection instanceof SortedSet<?>) {
            Object map = collection instanceof java.util.TreeSet
                    ? Memory.field(collection, java.util.TreeSet.class, "m")
                    : collection;
            return key != null && Type.of(key.getClass()).rule.kind == Kind.VALUE && map instanceof java.util.TreeMap
                    && Memory.field(map, java.util.TreeMap.class, "comparator") == null;
        }
        return key == null || Type.of(key.getClass()).isPlainKey();
    }

    /** Whether the real collection behind this object is right, and may be changed where the call changes it. */
    private static boolean isUndisturbed(Object object, boolean changesIt, boolean changesOwners) {
        Type type = Type.of(object.getClass());
        if (type.lifted || Shadows.looseEntries && object instanceof Map
                || !type.rule.kind.canShare && type.elementType == 0) {
            return false;
        }
        Records.Entry entry = Records.find(object);
        if (entry != null && (!entry.isReal() || entry.pinned || changesIt && entry.frozenFor != null)) {
            return false;
        }
        if (changesIt && !Records.covers(entry)) {
            return false;
        }
        for (Slot owner : type.owners()) {
            Object behind = Memory.UNSAFE.getReference(object, owner.offset);
            if (behind != null && !isUndisturbed(behind, changesOwners, changesOwners)) {
                return false;
            }
        }
        return true;
    }

    /** The rule's kind, unless the receiver is something that the runtime knows better. */
    static Kind kindOf(Target target, Object first) {
        return kindOf(target, target.rule.kind, first);
    }

    private static Kind kindOf(Target target, Kind kind, Object first) {
        if (target.isStatic || target.isNew || first == null || kind == Kind.ALWAYS || kind == Kind.MAKES) {
            return kind;
        }
        Records.Entry entry = first instanceof Choice ? null : Records.find(first);
        if (entry != null && entry.pinned && kind.canShare && target.lambda == null && !(first instanceof Throwable)) {
            return Kind.UNKNOWN;
        }
        return entry != null && entry.handle && !entry.pinned && kind == Kind.UNKNOWN ? Kind.CONFINED : kind;
    }

    /** From lifted code. The receiver is unconditional. */
    @DontInline
    static Object call(Target target, Object[] arguments) {
        if (!Run.canSplit()) {
            return callUnshared(target, arguments);
        }
        Object first = null;
        Object second = null;
        boolean conditional = Calls.hasConditional(arguments);
        for (int i = arguments.length - 1; i >= 0; i--) {
            if (target.types[i] == 'L') {
                second = first;
                first = arguments[i];
            }
        }
        Model model = target.rule.model();
        Route route = conditional ? model == null ? Route.KIND : Route.MODEL : route(target, first, second);
        if (route == Route.DIRECT) {
            return callDirect(target, arguments);
        }
        return route == Route.MODEL ? model.call(target, arguments) : callAs(target.rule.kind, target, arguments);
    }

    static Object callDirect(Target target, Object[] arguments) {
        Object result = Handover.collect(Invoker.invoke(target, arguments));
        return target.rule.kind.makes && result != null ? Records.born(result) : result;
    }

    /** Treats the call as this kind, whatever its rule says. Models decline with this. */
    @DontInline
    static Object callAs(Kind given, Target target, Object[] arguments) {
        Kind kind = kindOf(target, given, arguments.length == 0 ? null : arguments[0]);
        boolean conditional = Calls.hasConditional(arguments);
        if (!kind.canShare || target.isSuperCall && conditional && kind == Kind.ALWAYS) {
            return Foreign.call(target, arguments);
        }
        Object modelled = SparseModel.wanted ? SparseModel.call(target, arguments) : SparseModel.DECLINED;
        if (modelled != SparseModel.DECLINED) {
            return modelled;
        }
        boolean prefersLifted = !kind.hasFootprint && kind != Kind.ALWAYS && kind != Kind.MAKES
                || kind == Kind.CONTAINER && conditional || target.isSuperCall && kind != Kind.ALWAYS;
        if (prefersLifted) {
            return callLifted(target, arguments);
        }
        Object result = new Barrier(target, kind).each(arguments);
        Snapshot.flush();
        return result;
    }

    /** One combination of arguments. */
    @Override
    Object apply(Object[] arguments) {
        if (!kind.hasFootprint) {
            return callDirect(target, arguments);
        }
        Footprint footprint = Footprint.of(arguments, kind);
        if (footprint.isOpen() || footprint.isExternal()) {
            // What follows may read the arrays.
            Snapshot.moreVariants = false;
            Snapshot.flush();
        }
        if (footprint.isExternal()) {
            return Foreign.call(target, arguments);
        }
        if (footprint.isOpen() || kind == Kind.CONTAINER && !footprint.allowsDirectCall()) {
            return callLifted(target, arguments);
        }
        if (footprint.undecided() != null) {
            Fork fork = new Fork(footprint.undecided());
            while (fork.next()) {
                fork.yields(apply(arguments));
            }
            return fork.join();
        }
        return footprint.call(target, arguments);
    }

    /** Runs the JDK's own code, lifted; or narrows if there is none. */
    static Object callLifted(Target target, Object[] arguments) {
        Body body = target.rule.kind == Kind.OBSERVES ? null : target.body();
        if (body == null) {
            return Foreign.call(target, arguments);
        }
        if (!target.isNew) {
            return body.call(arguments);
        }
        Object made = Records.born(Memory.allocate(target.owner));
        body.call(Calls.prepend(made, arguments));
        return made;
    }

    /** A lifted frame goes on after sharing has ended. */
    private static Object callUnshared(Target target, Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = Choice.here(arguments[i]);
        }
        if (target.rule.model() instanceof ReflectionModel model) {
            return model.call(target, arguments);
        }
        return Foreign.call(target, arguments);
    }
}
