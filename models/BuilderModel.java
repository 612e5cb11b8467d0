package vlift.runtime.models;

import java.util.Set;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Footprint;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Concatenation;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Operands;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Spellings;
import vlift.runtime.values.Step;
import vlift.runtime.values.Text;

/** StringBuilder and StringBuffer, whose conditional text is a {@link BuilderOverlay}. */
final class BuilderModel implements Model {
    private static final Set<String> READING = Set.of("length", "isEmpty", "charAt", "codePointAt", "codePointBefore",
            "indexOf", "lastIndexOf", "substring", "subSequence", "toString", "capacity");

    private static final String CAPACITY = "the capacity of a builder that has grown with a conditional text";

    private static boolean isBuilder(Object object) {
        return object instanceof StringBuilder || object instanceof StringBuffer;
    }

    private static boolean isInert(Object value) {
        return value == null || value instanceof String || value instanceof Prim || Type.of(value.getClass()).isInert();
    }

    @Override
    public Route route(Target target, Object builder, Object argument) {
        if (target.isNew) {
            return Route.KIND;
        }
        requireTrueCapacity(target, builder);
        Records.Entry entry = Records.find(builder);
        boolean real = entry == null || entry.isReal() && !entry.isFrozen() && !entry.isPinned();
        if (real && (Records.covers(entry) || READING.contains(target.name))) {
            return isInert(argument) ? Route.DIRECT : argument instanceof char[] && !Strand.isPartial()
                    ? Route.KIND : Route.MODEL;
        }
        return Route.MODEL;
    }

    private static void requireTrueCapacity(Target target, Object builder) {
        if (target.name.equals("capacity") && !BuilderOverlay.hasTrueCapacity(builder)) {
            throw Live.stop(CAPACITY);
        }
    }

    /** Gives the builder an overlay, before something changes it under a context that does not cover it. */
    private static BuilderOverlay overlayOf(Object builder) {
        Records.Entry entry = Records.enter(builder);
        if (entry.overlay() == null) {
            Records.setOverlay(builder, new BuilderOverlay(entry.birth(), (CharSequence) builder));
        }
        return (BuilderOverlay) entry.overlay();
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        if (target.isNew) {
            return construct(target, arguments);
        }
        if (target.isSuperCall) {
            // A constructor was lifted for its argument's sake, and the builder has no storage yet.
            return Foreign.call(target, arguments);
        }
        Object builder = arguments[0];
        Records.Entry entry = Records.find(builder);
        boolean reads = READING.contains(target.name);
        requireTrueCapacity(target, builder);
        if (entry != null && entry.isPinned()) {
            return Foreign.call(target, arguments);
        }
        if (!reads && !Shadows.admit(entry)) {
            return null;
        }
        if (target.name.equals("append") && (arguments.length == 2 || isTextRange(target))) {
            Object text = textOf(target, arguments);
            if (!Strand.isOver()) {
                append(builder, text);
            }
            return builder;
        }
        if (target.descriptor.startsWith("(ILjava/lang/Object;)")) {
            Object text = Concatenation.textOf(arguments[2], 'L');
            return Strand.isOver() ? null : Dispatch.invoke(builder, target.name,
                    target.descriptor.replace("Object", "String"), arguments[1], text);
        }
        if (reads && (entry == null || entry.overlay() == null)) {
            return Barrier.callAs(Kind.PURE, target, arguments);
        }
        return onOverlay(target, arguments, reads);
    }

    private static boolean isTextRange(Target target) {
        return target.descriptor.startsWith("(Ljava/lang/CharSequence;II)") || target.descriptor.startsWith("([CII)");
    }

    private static Object construct(Target target, Object[] arguments) {
        if (arguments.length != 1 || !(arguments[0] instanceof Choice) || !target.descriptor.contains("String;")
                || Relations.equal(arguments[0], null) != Context.NONE) {
            return Barrier.callAs(Kind.CONFINED, target, arguments);
        }
        Object builder = Records.born(target.owner == StringBuffer.class ? new StringBuffer() : new StringBuilder());
        overlayOf(builder).noteChange(true);
        append(builder, arguments[0]);
        return builder;
    }

    /** What an append adds. */
    private static Object textOf(Target target, Object[] arguments) {
        boolean asIs = arguments.length == 2 && !target.descriptor.startsWith("([C");
        if (asIs && !target.descriptor.startsWith("(Ljava/lang/CharSequence;")) {
            return Concatenation.textOf(arguments[1], target.types[1]);
        }
        if (asIs && (arguments[1] instanceof String || arguments[1] instanceof Text || isBuilder(arguments[1]))) {
            return Concatenation.textOf(arguments[1], 'L');
        }
        // The real method on an empty builder checks the range, and reads the characters as it always does.
        return new Step() {
            @Override
            public Object apply(Object[] given) {
                Object[] operands = given.clone();
                if (operands.length == 3 && operands[0] instanceof char[]) {
                    SliceModel.narrow(operands, 0);
                }
                StringBuilder scratch = new StringBuilder();
                Object[] own = Operands.prepend(scratch, operands);
                Footprint footprint = Footprint.of(target, operands, Kind.PURE);
                if (footprint.isOpen()) {
                    Foreign.call(onBuilder(target), Operands.prepend(Records.born(scratch), operands));
                } else if (footprint.undecided() == null) {
                    Invoker.invoke(onBuilder(target), own);
                } else {
                    return eachVariant(footprint.undecided(), operands);
                }
                return scratch.toString();
            }
        }.each(java.util.Arrays.copyOfRange(arguments, 1, arguments.length));
    }

    private static void append(Object builder, Object text) {
        Records.Entry entry = Records.find(builder);
        if (text instanceof Choice || !Records.covers(entry) || entry != null && entry.overlay() != null) {
            overlayOf(builder).append(text);
        } else if (builder instanceof StringBuffer buffer) {
            buffer.append((String) text);
        } else {
            ((StringBuilder) builder).append((String) text);
        }
    }

    /** The same method of StringBuilder, which the variants are. */
    private static Target onBuilder(Target target) {
        if (target.owner == StringBuilder.class) {
            return target;
        }
        return Linker.exact(StringBuilder.class, target.name,
                target.descriptor.replace(")Ljava/lang/StringBuffer;", ")Ljava/lang/StringBuilder;"));
    }

    private static Object onOverlay(Target target, Object[] arguments, boolean reads) {
        Object builder = arguments[0];
        BuilderOverlay overlay = overlayOf(builder);
        if (target.name.equals("toString")) {
            return overlay.text();
        }
        if (target.name.equals("capacity")) {
            return Invoker.invoke(target, arguments);
        }
        if (target.name.equals("length") && !overlay.hasFewVariants()) {
            return Text.length(overlay.text());
        }
        if (target.name.equals("setLength") && arguments[1] == Prim.ZERO && Records.find(builder).isCovered()) {
            overlay.install(builder, "");
            Records.find(builder).dropOverlay();
            return null;
        }
        Object result = new Step() {
            @Override
            public Object apply(Object[] operands) {
                for (int i = 1; i < operands.length; i++) {
                    if (!isInert(operands[i])) {
                        // Lifted, the method would go on to private ones, which the overlay cannot follow.
                        return Footprint.of(target, operands, Kind.CONFINED).isOpen() ? Foreign.call(target, operands)
                                : Barrier.callAs(Kind.CONFINED, target, operands);
                    }
                }
                Spellings spellings = overlay.spelled();
                operands[0] =
                        reads ? spellings.variants(Strand.context()) : spellings.privateVariants(Strand.context());
                return onVariants(onBuilder(target), operands, builder);
            }
        }.each(arguments);
        if (target.name.equals("setLength") || target.name.equals("delete")) {
            overlay.spelled().mergeEqual();
        }
        if (!reads) {
            overlay.spelled();
            overlay.noteChange(target.name.equals("ensureCapacity") || target.name.equals("trimToSize"));
        }
        return result;
    }

    private static Object onVariants(Target method, Object[] arguments, Object builder) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                if (method.name.equals("length")) {
                    return Prim.of(((StringBuilder) operands[0]).length());
                }
                Object result = Invoker.invoke(method, operands);
                return result == operands[0] ? builder : result;
            }
        }.each(arguments);
    }

    @Override
    public boolean isDirectOnBareReceiver() {
        return true;
    }

    @Override
    public Object overlayBeforeChange(Object builder) {
        overlayOf(builder);
        return Memory.field(builder, StringBuilder.class.getSuperclass(), "value");
    }
}
