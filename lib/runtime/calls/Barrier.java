package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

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
    @ForceInline
    static Route route(Target target, Object first, Object second) {
        Model model = target.rule.model();
        Route route = model == null ? Route.KIND : model.route(target, first, second);
        return route == Route.KIND && isDirect(target, first, second) ? Route.DIRECT : route;
    }

    /** Collections have cheap rules for their commonest methods, which touch nothing but their own structure. */
    @ForceInline
    private static boolean isDirect(Target target, Object receiver, Object argument) {
        Kind kind = target.rule.kind;
        if (kind == Kind.ALWAYS || kind == Kind.MAKES) {
            return true;
        }
        if (kind == Kind.FINDS || kind == Kind.FILES) {
            boolean changes = kind == Kind.FILES || isAccessOrdered(receiver);
            return isPlainKey(receiver, argument) && isUndisturbed(receiver, changes, changes);
        }
        if (kind == Kind.READS || kind == Kind.ITERATES || kind == Kind.STEPS || kind == Kind.WRITES) {
            return isUndisturbed(receiver, kind == Kind.STEPS || kind == Kind.WRITES, kind == Kind.WRITES);
        }
        if (!kind.hasFootprint || kind == Kind.OBSERVES || Initialisers.speculating()) {
            return false;
        }
        // With no operand that has state, and no new object to note, there is no footprint to look at.
        return target.takesOnlyValues || target.firstReference < 0 && target.isNew && Run.context == Context.ALL
                && !target.mayOpenInput;
    }

    static boolean isAccessOrdered(Object map) {
        return map instanceof java.util.LinkedHashMap && hasAccessOrder(map);
    }

    @DontInline
    private static boolean hasAccessOrder(Object map) {
        if (accessOrder == null) {
            accessOrder = Slot.named(java.util.LinkedHashMap.class, "accessOrder");
        }
        return Memory.UNSAFE.getBoolean(map, accessOrder.offset)
                || accessOrder.shadowed && Shadows.of(Records.find(map), accessOrder) != null;
    }

    static boolean isPlainKey(Object collection, Object key) {
        if (Type.of(collection.getClass()).isSorted) {
            return isPlainSortKey(collection, key);
        }
        return key == null || key instanceof String || key instanceof Integer || Type.of(key.getClass()).isPlainKey();
    }

    @DontInline
    private static boolean isPlainSortKey(Object collection, Object key) {
        Object map = collection instanceof java.util.TreeSet ? Memory.field(collection, java.util.TreeSet.class, "m")
                : collection;
        return key != null && Type.of(key.getClass()).rule.kind == Kind.VALUE && map instanceof java.util.TreeMap
                && Memory.field(map, java.util.TreeMap.class, "comparator") == null;
    }

    /** Whether the real collection behind this object is right, and may be changed where the call changes it. */
    private static boolean isUndisturbed(Object object, boolean changesIt, boolean changesOwners) {
        Type type = Type.of(object.getClass());
        Slot[] owners = type.owners();
        return isUndisturbed(object, type, changesIt)
                && (owners.length == 0 || areUndisturbed(object, owners, changesOwners));
    }

    @ForceInline
    private static boolean isUndisturbed(Object object, Type type, boolean changes) {
        if (!type.isShareable || Touches.looseEntries && type.isMap) {
            return false;
        }
        Records.Entry entry = Records.find(object);
        return entry == null ? !changes || Run.context == Context.ALL
                : entry.isReal() && !entry.pinned && (!changes || entry.frozenFor == null && entry.isCovered());
    }

    @DontInline
    private static boolean areUndisturbed(Object view, Slot[] owners, boolean changes) {
        for (Slot owner : owners) {
            Object behind = Memory.UNSAFE.getReference(view, owner.offset);
            if (behind != null && !isUndisturbed(behind, changes, changes)) {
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
    static Object call(Target target, Object[] arguments) {
        if (!Run.canSplit()) {
            return callUnshared(target, arguments);
        }
        Route route = Calls.hasConditional(arguments) ? target.rule.model() == null ? Route.KIND : Route.MODEL
                : route(target, target.firstReference < 0 ? null : arguments[target.firstReference - 1],
                        target.secondReference < 0 ? null : arguments[target.secondReference - 1]);
        return route == Route.DIRECT ? callDirect(target, arguments) : callBy(route, target, arguments);
    }

    @DontInline
    private static Object callBy(Route route, Target target, Object[] arguments) {
        Rule rule = target.rule;
        return route == Route.MODEL ? rule.model().call(target, arguments) : callAs(rule.kind, target, arguments);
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
        boolean hasReceiver = !target.isStatic && !target.isNew;
        boolean prefersLifted = !kind.hasFootprint && kind != Kind.ALWAYS && kind != Kind.MAKES
                || kind == Kind.CONTAINER && (conditional || hasReceiver && hasShadows(arguments[0]))
                || target.isSuperCall && kind != Kind.ALWAYS;
        if (prefersLifted) {
            return callLifted(target, arguments);
        }
        Object result = new Barrier(target, kind).each(arguments);
        Snapshot.flush();
        return result;
    }

    /** For a container, this settles it without a look at the whole footprint. */
    static boolean hasShadows(Object receiver) {
        Records.Entry entry = Records.find(receiver);
        return entry != null && entry.shadowCount > 0;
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
            return eachVariant(footprint.undecided(), arguments);
        }
        return footprint.call(target, arguments);
    }

    /** Runs the JDK's own code, lifted; or narrows if there is none. */
    @DontInline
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
    @DontInline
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
