package vlift.runtime.linking;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jdk.internal.vm.annotation.Stable;
import vlift.runtime.heap.Type;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Descriptors;
import vlift.runtime.values.Settings;

/** One method that a call runs, after virtual selection. */
public final class Target {
    /** How lifted code calls it: across the barrier, or as one of four kinds of the program's methods. */
    public enum Way { BARRIER, STATIC, INSTANCE, NEW, SUPER }

    private static final int USUAL_LOOK = 100;
    private static final int LONGEST_LOOK = 1_000;
    private static final int MOST_CREDIT = 50 * LONGEST_LOOK;

    private static final Set<Class<?>> DATA_CLASSES = Set.of(java.util.Optional.class, java.util.Comparator.class,
            java.util.Collection.class, List.class, Iterable.class, Map.class);

    @Stable
    public final Way way;
    @Stable
    public final Class<?> owner;
    @Stable
    public final Type ownerType;
    public final String name;
    public final String descriptor;
    public final int modifiers;
    public final boolean isStatic;
    /** A constructor, called for a new object: it has no receiver among its arguments, and gives the object. */
    public final boolean isNew;
    /** A constructor, called by another through super() or this(). */
    public final boolean isSuperCall;
    /** Whether it is the program's own guarded code. */
    public final boolean isProgram;
    public final boolean mattersInSolo;
    @Stable
    public final Rule rule;
    /** The first letter of each argument's type, the receiver's included. */
    public final char[] types;
    public final char result;
    /** Whether its operands and its result are all immutable, so that no call of it needs a look. */
    @Stable
    public final boolean takesOnlyValues;
    /** Whether it has at most two reference operands, and each is a string or an array of primitives. */
    @Stable
    public final boolean takesOnlyData;
    /** The positions of its first two reference arguments, counted from one; -1 where it has none. */
    @Stable
    public final int firstReference;
    @Stable
    public final int secondReference;
    /** Whether its result may read from a file or a resource. */
    public final boolean mayOpenInput;
    /** Whether it is of java.util.stream, and runs lifted with no model. */
    @Stable
    public final boolean isStreamPart;
    /** Set if the method is a lambda's. */
    public final Lambda lambda;
    boolean callerSensitive;
    /** A signature-polymorphic method of MethodHandle or VarHandle. */
    boolean polymorphic;
    /** It could not be resolved, perhaps because its signature names a missing class. */
    boolean unlinked;

    /** For a constructor that {@link #isNew}: the same one, as super() calls it. */
    private Target onExisting;

    // The invoker's.
    long id;
    byte[] nativeTypes;
    int calls;
    @Stable
    MethodHandle handle;
    java.util.Map<Class<?>, MethodHandle> boundTo;
    private final Odds plainCalls = new Odds();
    private final Odds footprints = new Odds();
    private final Odds calmness = new Odds();
    /** Whether it is about collections or streams, which start no threads unless they are told to. */
    private final boolean worksOnData;
    private final boolean endsStream;
    private long usualSteps;
    private int lookCredit = MOST_CREDIT;
    private List<String> parameters;
    /** A method of an immutable class. Lifted, it could give an instance a shadow, which nothing would look for. */
    private boolean ofValue;
    /** Its lifted copy, which the frames keep here; null if it has none. */
    private Object body;
    private boolean bodyKnown;
    private Target asNew;
    private String cause;

    Target(Class<?> owner, String name, String descriptor, int modifiers, boolean isNew) {
        this.owner = owner;
        this.name = name.intern();
        this.descriptor = descriptor;
        this.modifiers = modifiers;
        this.isNew = isNew;
        isStatic = Modifier.isStatic(modifiers);
        isSuperCall = !isNew && name.equals("<init>");
        Type type = Type.of(owner);
        ownerType = type;
        isProgram = type.lifted && !Modifier.isNative(modifiers);
        way = !isProgram ? Way.BARRIER : isNew ? Way.NEW : isSuperCall ? Way.SUPER
                : isStatic ? Way.STATIC : Way.INSTANCE;
        if (type.lambda() == null && owner.isHidden() && Run.isSharing() && Strand.isCurrent()) {
            type.keepLambda(PlatformLambdas.recognise(owner));
        }
        lambda = name.equals("writeReplace") ? null : Lambda.of(type);
        rule = isProgram ? Rule.UNKNOWN : ruleOf(type);
        mattersInSolo = rule.kind == Kind.DEEP || rule.kind == Kind.UNLIFTED
                || Settings.mayBeOpen() && rule.readsSettings()
                || rule.model() != null && rule.model().initialisesClasses();
        String letters = (isStatic || isNew ? "" : "L").concat(Descriptors.letters(descriptor));
        types = letters.substring(0, letters.length() - 1).toCharArray();
        result = isNew ? 'L' : letters.charAt(types.length);
        mayOpenInput = !isProgram && givesInput();
        boolean isStream = owner.getPackageName().equals("java.util.stream");
        worksOnData = isStream || rule.kind == Kind.CALLS || rule.kind == Kind.FINDS || rule.kind == Kind.FILES
                || rule.kind == Kind.LIFT && DATA_CLASSES.contains(owner);
        isStreamPart = isStream && rule.kind == Kind.LIFT && rule.model() == null;
        endsStream = isStream && !isStatic && java.util.stream.BaseStream.class.isAssignableFrom(owner)
                && !descriptor.endsWith("Stream;") && !name.contains("terator");
        firstReference = referenceAfter(0);
        secondReference = firstReference < 0 ? -1 : referenceAfter(firstReference);
        boolean onlyValues = ofValue && (isStatic || Modifier.isFinal(owner.getModifiers()));
        for (String each : Descriptors.types(descriptor)) {
            onlyValues &=
                    each.length() == 1 || each.equals("Ljava/lang/String;") || each.equals(owner.descriptorString());
        }
        takesOnlyValues = onlyValues && !java.lang.reflect.AccessibleObject.class.isAssignableFrom(owner);
        takesOnlyData = !mayOpenInput && (isStatic || isNew || owner == String.class && !isSuperCall)
                && hasOnlyData(descriptor) && (secondReference < 0 || referenceAfter(secondReference) < 0);
    }

    private static boolean hasOnlyData(String descriptor) {
        for (String each : Descriptors.types(descriptor.substring(0, descriptor.indexOf(')') + 1).concat("V"))) {
            if (each.length() > 2 && !each.equals("Ljava/lang/String;")) {
                return false;
            }
        }
        return true;
    }

    /** Whether its result could be, or lead to, an object that can have conditional state. */
    public boolean mayGiveShareable() {
        String type = descriptor.substring(descriptor.lastIndexOf(')') + 1);
        return !isNew && result == 'L' && !type.equals("Ljava/lang/String;");
    }

    /** Whether a real call of it could look at the default locale or time zone. */
    public boolean mayReadDefaults() {
        return rule.kind.hasFootprint || !rule.kind.canShare || rule.kind == Kind.LIFT;
    }

    private int referenceAfter(int position) {
        for (int i = position; i < types.length; i++) {
            if (types[i] == 'L') {
                return i + 1;
            }
        }
        return -1;
    }

    private Rule ruleOf(Type type) {
        if (lambda != null) {
            return Rule.ofRole("Lambda");
        }
        if (owner.getSuperclass() == java.lang.reflect.Proxy.class && type.kind != Kind.VALUE) {
            return Rule.ofRole("Proxy");
        }
        if (type.isHidden) {
            return Rule.UNKNOWN;
        }
        Rule listed = Rule.of(owner, name, descriptor);
        ofValue = listed.kind == Kind.VALUE;
        if (name.equals("<init>") && opensFile(listed)) {
            boolean writes = java.io.Flushable.class.isAssignableFrom(owner);
            return Rule.named(writes ? "unknown+CompoundModel" : "observes+OpeningModel");
        }
        return ofValue ? ruleForValue(listed) : listed;
    }

    /** A writer or a scanner works in memory only if it is not given a file. */
    private boolean opensFile(Rule listed) {
        boolean output = java.io.Flushable.class.isAssignableFrom(owner);
        return listed.kind.canShare && java.io.Closeable.class.isAssignableFrom(owner)
                && listed.kind != Kind.OBSERVES
                && (descriptor.startsWith("(Ljava/io/File;") || descriptor.startsWith("(Ljava/nio/file/Path;")
                        || output && descriptor.startsWith("(Ljava/lang/String;"));
    }

    /** A value's method may fill in an argument. One with no result and nothing to fill has some other effect. */
    private Rule ruleForValue(Rule listed) {
        boolean givesNothing = descriptor.endsWith("V") && !name.equals("<init>");
        boolean mayFill = givesNothing || !Modifier.isPublic(modifiers);
        boolean takesBuffer = false;
        java.util.List<String> types = Descriptors.types(descriptor);
        for (String type : types.subList(0, types.size() - 1)) {
            takesBuffer |= type.startsWith("[") || type.equals("Ljava/lang/Appendable;");
            mayFill |= type.startsWith("L") && !type.equals("Ljava/lang/String;") && !type.equals("Ljava/lang/Object;")
                    && !type.equals("Ljava/lang/CharSequence;");
        }
        if (givesNothing && !takesBuffer && (modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
            return Rule.UNKNOWN;
        }
        return mayFill ? Rule.named("confined") : listed;
    }

    public Target asNew() {
        if (asNew == null) {
            asNew = new Target(owner, name, descriptor, modifiers, true);
            asNew.onExisting = this;
            asNew.unlinked = unlinked;
        }
        return asNew;
    }

    public boolean canBeLifted() {
        return !Modifier.isNative(modifiers) && !Modifier.isAbstract(modifiers) && !ofValue
                && (isProgram || ownerType.isPlatform());
    }

    public boolean knowsBody() {
        return bodyKnown;
    }

    public Object body() {
        return body;
    }

    public void keepBody(Object lifted) {
        body = lifted;
        bodyKnown = true;
    }

    /** Whether a call with unconditional arguments should try the plain copy. */
    public boolean deservesPlainCall() {
        return plainCalls.isWorthTrying();
    }

    public void notePlainCall(boolean handedOver) {
        plainCalls.note(!handedOver);
    }

    /** Whether a look at a call's whole footprint has lately been of use, or it is time to try again. */
    public boolean deservesFootprint() {
        return footprints.isWorthTrying();
    }

    public void noteFootprint(boolean wasOfUse) {
        footprints.note(wasOfUse);
    }

    /** Likewise for a look at whether its real code could call the program back. */
    public boolean mayBeCalm() {
        return worksOnData && calmness.isWorthTrying();
    }

    public void noteCalm(boolean couldBe) {
        calmness.note(couldBe);
    }

    /** How many objects a look at its operands may pass, to spare a lifted call. Long looks must not repeat. */
    public int longestLook() {
        return Math.min(lookCredit, LONGEST_LOOK);
    }

    /** Takes the length of such a look, which is negative if it was in vain. True if it was not. */
    public boolean spendLook(int length) {
        lookCredit = Math.min(Math.max(0, lookCredit - Math.abs(length)) + USUAL_LOOK, MOST_CREDIT);
        return length >= 0;
    }

    /** What a lifted call of it takes, roughly. */
    public long usualSteps() {
        return usualSteps;
    }

    public void noteSteps(long steps) {
        usualSteps = Math.max(steps, usualSteps - usualSteps / 8);
    }

    /** Whether it runs a stream to its end. */
    public boolean endsStream() {
        return endsStream;
    }

    /** By its place among {@link #types}. */
    public boolean takesAnyObject(int position) {
        return parameter(position).equals("Ljava/lang/Object;");
    }

    public boolean takesCollection(int position) {
        String type = parameter(position);
        return type.equals("Ljava/util/Collection;") || type.equals("Ljava/util/Map;");
    }

    private String parameter(int position) {
        parameters = parameters != null ? parameters : Descriptors.types(descriptor);
        return parameters.get(isStatic || isNew ? position : position - 1);
    }

    private boolean givesInput() {
        String type = isNew ? owner.getName() : descriptor.substring(descriptor.lastIndexOf(')'));
        return rule.kind == Kind.OBSERVES || type.contains("InputStream") || type.contains("Enumeration");
    }

    /** For the report, when a call of it narrows the run. */
    public String cause() {
        if (cause == null) {
            cause = "a call of " + this;
        }
        return cause;
    }

    @Override
    public String toString() {
        return name.equals("<init>") ? "new " + owner.getName() : owner.getName() + "." + name;
    }

    public Target onExisting() {
        return onExisting;
    }

    public boolean isCallerSensitive() {
        return callerSensitive;
    }

    public boolean isPolymorphic() {
        return polymorphic;
    }
}
