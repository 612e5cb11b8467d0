package vlift.runtime.barrier;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.frames.Body;
import vlift.runtime.frames.Outcomes;
import vlift.runtime.heap.Globals;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.LentCollections;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Touches;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.CollectionModel;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Lambda;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.RealCalls;
import vlift.runtime.linking.Roles;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Rule;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Operands;
import vlift.runtime.values.Step;

/** Calls that leave the program: picks, by the method's rule and the state of its operands, how each is made. */
public final class Barrier extends Step {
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
        if (model != null && Strand.isSpeculating()) {
            allowForUnfrozen(target, first);
        }
        Route route = model == null ? Route.KIND : model.route(target, first, second);
        return route == Route.KIND && isDirect(target, first, second) ? Route.DIRECT : route;
    }

    /** An object of a class that the table does not know is never frozen, so no model may look into it early. */
    @DontInline
    private static void allowForUnfrozen(Target target, Object receiver) {
        // A lambda's captures are frozen, and so is whatever a handle to a field is used on.
        if (!target.isStatic && !target.isNew && receiver != null && target.lambda == null
                && target.rule.kind != Kind.DEEP) {
            Type type = Type.of(receiver.getClass());
            if (!type.isShareable && !type.lifted) {
                Initialisation.demote();
            }
        }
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
        if (!kind.hasFootprint || kind == Kind.OBSERVES || Strand.isSpeculating()) {
            return false;
        }
        // With no operand that could have conditional state, and no new object to note, there is no footprint to look
        // at.
        return target.takesOnlyValues
                || target.takesOnlyData && !Strand.isPartial() && isBare(receiver) && isBare(argument);
    }

    private static boolean isBare(Object data) {
        return data == null || data instanceof String || Records.find(data) == null;
    }

    /** Whether the call changes nothing and calls nothing, whoever else holds the collection. */
    static boolean onlyLooks(Target target, Object receiver, Object key) {
        Kind kind = target.rule.kind;
        return target.rule.model() == null
                && (kind == Kind.READS || kind == Kind.FINDS && isPlainKey(receiver, key) && !isAccessOrdered(receiver))
                && Type.of(receiver.getClass()).isShareable;
    }

    public static boolean isAccessOrdered(Object map) {
        return map instanceof java.util.LinkedHashMap && hasAccessOrder(map);
    }

    @DontInline
    private static boolean hasAccessOrder(Object map) {
        if (accessOrder == null) {
            accessOrder = Slot.named(java.util.LinkedHashMap.class, "accessOrder");
        }
        return Memory.UNSAFE.getBoolean(map, accessOrder.offset)
                || accessOrder.isShadowed() && Shadows.of(Records.find(map), accessOrder) != null;
    }

    public static boolean isPlainKey(Object collection, Object key) {
        if (Type.of(collection.getClass()).isSorted) {
            return isPlainSortKey(collection, key);
        }
        return key == null || key instanceof String || key instanceof Integer || Type.of(key.getClass()).isPlainKey();
    }

    @DontInline
    private static boolean isPlainSortKey(Object collection, Object key) {
        Object map = collection instanceof java.util.TreeSet ? Memory.field(collection, java.util.TreeSet.class, "m")
                : collection;
        return key != null && Type.of(key.getClass()).kind == Kind.VALUE && map instanceof java.util.TreeMap
                && Memory.field(map, java.util.TreeMap.class, "comparator") == null;
    }

    /** Whether the real collection behind this object is right, and may be changed where the call changes it. */
    static boolean isUndisturbed(Object object, boolean changesIt, boolean changesOwners) {
        Type type = Type.of(object.getClass());
        Slot[] owners = type.owners();
        return isUndisturbed(object, type, changesIt)
                && (owners.length == 0 || areUndisturbed(object, owners, changesOwners));
    }

    @ForceInline
    private static boolean isUndisturbed(Object object, Type type, boolean changes) {
        if (!type.isShareable || Touches.anyLooseEntries() && type.isMap) {
            return false;
        }
        Records.Entry entry = Records.find(object);
        boolean isReal = entry == null
                ? !changes || !Strand.isPartial()
                : entry.isReal() && !entry.isPinned() && (!changes || !entry.isFrozen() && entry.isCovered());
        return isReal || Strand.isPartial() && LentCollections.has(object, entry);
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
    public static Kind kindOf(Target target, Object first) {
        return kindOf(target, target.rule.kind, first);
    }

    private static Kind kindOf(Target target, Kind kind, Object first) {
        if (target.isStatic || target.isNew || first == null || kind == Kind.ALWAYS || kind == Kind.MAKES) {
            return kind;
        }
        if (first instanceof java.security.Provider && target.owner == java.util.Properties.class) {
            // A provider passes for a value, so no footprint would see what these inherited methods change.
            return Kind.UNKNOWN;
        }
        Records.Entry entry = first instanceof Choice ? null : Records.find(first);
        if (entry != null && (entry.isPinned() || entry.overlay() != null && entry.overlay().hidesFields())
                && kind.canShare && target.lambda == null && !(first instanceof Throwable)) {
            return Kind.UNKNOWN;
        }
        return entry != null && entry.isHandle() && !entry.isPinned() && kind == Kind.UNKNOWN ? Kind.CONFINED : kind;
    }

    /**
     * The kind of a real call that nothing watches. A value's constructor may use up an input, and a read-only method
     * that calls a method reference may change anything.
     */
    static Kind unwatched(Target target, Kind kind, Object[] operands) {
        if (kind == Kind.CONFINED && target.isNew && target.ownerType.kind == Kind.VALUE) {
            return Kind.BORROWS;
        }
        for (int i = 0; kind.readOnly && kind.hasFootprint && i < operands.length; i++) {
            Type type = operands[i] == null ? null : Type.of(operands[i].getClass());
            if (type != null && type.isHidden
                    && (type.lambda() == null || !Lambda.of(type).passesThrough(operands[i]))) {
                return Kind.BORROWS;
            }
        }
        return kind;
    }

    /** From lifted code. The receiver is unconditional. */
    public static Object call(Target target, Object[] arguments) {
        if (!Run.canSplit()) {
            return callUnshared(target, arguments);
        }
        if (target.isStreamPart && Strand.frame() != null && Strand.frame().isPlatform()
                && (target.isStatic || target.isNew || Records.find(arguments[0]) == null)) {
            // The call that led into the stream has asked all the questions below.
            return callLifted(target, arguments);
        }
        if (Globals.anyOpen() && target.rule.kind.hasFootprint && target.rule.model() == null) {
            return callAs(target.rule.kind, target, arguments);
        }
        Route route = Operands.hasConditional(arguments) ? target.rule.model() == null ? Route.KIND : Route.MODEL
                : route(target, target.firstReference < 0 ? null : arguments[target.firstReference - 1],
                        target.secondReference < 0 ? null : arguments[target.secondReference - 1]);
        return route == Route.DIRECT ? callDirect(target, arguments) : callBy(route, target, arguments);
    }

    @DontInline
    private static Object callBy(Route route, Target target, Object[] arguments) {
        Rule rule = target.rule;
        return route == Route.MODEL ? rule.model().call(target, arguments) : callAs(rule.kind, target, arguments);
    }

    private static Object callDirect(Target target, Object[] arguments) {
        Object result = Outcomes.collect(Invoker.invoke(target, arguments));
        return (target.rule.kind.makes || target.isNew) && result != null ? Records.born(result) : result;
    }

    /** Treats the call as this kind, whatever its rule says. Models decline with this. */
    @DontInline
    public static Object callAs(Kind given, Target target, Object[] arguments) {
        Kind kind = kindOf(target, given, arguments.length == 0 ? null : arguments[0]);
        boolean conditional = Operands.hasConditional(arguments);
        if (!kind.canShare || target.isSuperCall && conditional && kind == Kind.ALWAYS) {
            return Foreign.call(target, arguments);
        }
        Calm calm = conditional || Strand.frame() != null && Strand.frame().isPlatform()
                ? null
                : Calm.assess(target, kind, Operands.references(target.types, arguments));
        int level = Strand.foreignDepth();
        if (calm != null && calm.opens(target, false)) {
            Object result = callDirect(target, arguments);
            RealCalls.returned(result, level);
            return result;
        }
        if (Run.hasOptionalElements() || target.owner == java.util.ArrayList.class && Strand.isPartial()) {
            Object modelled = Roles.collections().call(target, arguments);
            if (modelled != CollectionModel.DECLINED) {
                return modelled;
            }
        }
        boolean hasReceiver = !target.isStatic && !target.isNew;
        boolean prefersLifted = !kind.hasFootprint && kind != Kind.ALWAYS && kind != Kind.MAKES
                || kind == Kind.CONTAINER && (conditional || hasReceiver && hasShadows(arguments[0]))
                || target.isSuperCall && kind != Kind.ALWAYS || kind == Kind.CONTAINER && !target.deservesFootprint();
        if (prefersLifted) {
            long steps = Run.budget().steps();
            Object result = calm != null ? calm.tryOut(target, arguments) : callLifted(target, arguments);
            target.noteSteps(Run.budget().steps() - steps);
            return result;
        }
        Object result = new Barrier(target, kind).each(arguments);
        Snapshot.flush();
        return result;
    }

    /** For a container, this settles it without a look at the whole footprint. */
    static boolean hasShadows(Object receiver) {
        Records.Entry entry = Records.find(receiver);
        return entry != null && entry.hasShadows();
    }

    /** One combination of arguments. */
    @Override
    public Object apply(Object[] arguments) {
        if (!kind.hasFootprint) {
            return callDirect(target, arguments);
        }
        boolean fills = Fills.isOne(target, arguments);
        Footprint footprint = Footprint.of(target, fills ? new Object[] {arguments[0]} : arguments, kind);
        if (footprint.isOpen() || footprint.isExternal()) {
            // What follows may read the arrays.
            Snapshot.endVariants();
        }
        if (footprint.isExternal()) {
            return Foreign.call(target, arguments);
        }
        boolean isLifted = footprint.isOpen() || kind == Kind.CONTAINER && !footprint.allowsDirectCall();
        target.noteFootprint(!isLifted);
        if (isLifted) {
            return callLifted(target, arguments);
        }
        if (footprint.undecided() != null) {
            return eachVariant(footprint.undecided(), arguments);
        }
        if (fills) {
            return Fills.call(footprint, target, arguments);
        }
        Choice defaults = Globals.anyOpen() ? Globals.variantsIn(Strand.context()) : null;
        return defaults != null ? eachVariant(defaults, arguments) : footprint.call(target, arguments);
    }

    /** Runs the JDK's own code, lifted; or narrows if there is none. */
    @DontInline
    public static Object callLifted(Target target, Object[] arguments) {
        Body body = target.rule.kind == Kind.OBSERVES ? null : Body.of(target);
        if (body == null) {
            return Foreign.call(target, arguments);
        }
        if (!target.isNew) {
            return body.call(arguments);
        }
        Object made = Records.born(Memory.allocate(target.owner));
        body.call(Operands.prepend(made, arguments));
        return made;
    }

    /** A lifted frame goes on after sharing has ended. */
    @DontInline
    private static Object callUnshared(Target target, Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = Choice.here(arguments[i]);
        }
        Model model = target.rule.model();
        if (model != null && model.outlastsSharing()) {
            return model.call(target, arguments);
        }
        return Foreign.call(target, arguments);
    }
}
