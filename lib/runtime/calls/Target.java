package vlift.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Modifier;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.Stable;

/** One method that a call runs, after virtual selection. */
final class Target {
    /** How lifted code calls it: across the barrier, or as one of four kinds of the program's methods. */
    enum Way { BARRIER, STATIC, INSTANCE, NEW, SUPER }

    @Stable
    final Way way;
    @Stable
    final Class<?> owner;
    @Stable
    final Type ownerType;
    final String name;
    final String descriptor;
    final int modifiers;
    final boolean isStatic;
    /** A constructor, called for a new object: it has no receiver among its arguments, and gives the object. */
    final boolean isNew;
    /** A constructor, called by another through super() or this(). */
    final boolean isSuperCall;
    /** Whether it is the program's own guarded code. */
    final boolean isProgram;
    final boolean mattersInSolo;
    @Stable
    final Rule rule;
    /** The first letter of each argument's type, the receiver's included. */
    final char[] types;
    final char result;
    /** Whether its operands and its result are all immutable, so that no call of it needs a look. */
    @Stable
    final boolean takesOnlyValues;
    /** The positions of its first two reference arguments, counted from one; -1 where it has none. */
    @Stable
    final int firstReference;
    @Stable
    final int secondReference;
    /** Whether its result may read from a file or a resource. */
    final boolean mayOpenInput;
    /** Set if the method is a lambda's. */
    final Lambda lambda;
    boolean callerSensitive;
    /** A signature-polymorphic method of MethodHandle or VarHandle. */
    boolean polymorphic;
    /** It could not be resolved, perhaps because its signature names a missing class. */
    boolean unlinked;

    /** For a constructor that {@link #isNew}: the same one, as super() calls it. */
    Target onExisting;

    // The invoker's.
    long id;
    byte[] nativeTypes;
    int calls;
    @Stable
    MethodHandle handle;
    java.util.Map<Class<?>, MethodHandle> boundTo;
    /** How strongly recent calls of the plain copy have ended in a hand-over. */
    int handovers;
    int skipped;

    /** A method of an immutable class. Lifted, it could give an instance a shadow, which nothing would look for. */
    private boolean ofValue;
    private Body body;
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
        if (type.lambda == null && owner.isHidden() && Run.canHandOver()) {
            type.lambda = PlatformLambdas.recognise(owner);
        }
        lambda = type.lambda != null && !name.equals("writeReplace") ? type.lambda : null;
        rule = isProgram ? Rule.UNKNOWN : ruleOf(type);
        mattersInSolo = rule.kind == Rule.Kind.DEEP || rule.kind == Rule.Kind.UNLIFTED;
        String letters = (isStatic || isNew ? "" : "L").concat(Descriptors.letters(descriptor));
        types = letters.substring(0, letters.length() - 1).toCharArray();
        result = isNew ? 'L' : letters.charAt(types.length);
        mayOpenInput = !isProgram && givesInput();
        firstReference = referenceAfter(0);
        secondReference = firstReference < 0 ? -1 : referenceAfter(firstReference);
        boolean onlyValues = ofValue && (isStatic || Modifier.isFinal(owner.getModifiers()));
        for (String each : Descriptors.types(descriptor)) {
            onlyValues &=
                    each.length() == 1 || each.equals("Ljava/lang/String;") || each.equals(owner.descriptorString());
        }
        takesOnlyValues = onlyValues && !java.lang.reflect.AccessibleObject.class.isAssignableFrom(owner);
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
            return Rule.named("lift+LambdaModel");
        }
        if (owner.getSuperclass() == java.lang.reflect.Proxy.class && type.rule.kind != Rule.Kind.VALUE) {
            return Rule.named("unknown+ProxyModel");
        }
        if (type.real.isHidden()) {
            return Rule.UNKNOWN;
        }
        Rule listed = Rule.of(owner, name, descriptor);
        ofValue = listed.kind == Rule.Kind.VALUE;
        if (name.equals("<init>") && opensFile(listed)) {
            return java.io.Flushable.class.isAssignableFrom(owner) ? Rule.UNKNOWN : Rule.named("observes");
        }
        return ofValue ? ruleForValue(listed) : listed;
    }

    /** A writer or a scanner works in memory only if it is not given a file. */
    private boolean opensFile(Rule listed) {
        boolean output = java.io.Flushable.class.isAssignableFrom(owner);
        return listed.kind.canShare && java.io.Closeable.class.isAssignableFrom(owner)
                && listed.kind != Rule.Kind.OBSERVES
                && (descriptor.startsWith("(Ljava/io/File;") || descriptor.startsWith("(Ljava/nio/file/Path;")
                        || output && descriptor.startsWith("(Ljava/lang/String;"));
    }

    /** A value's method changes nothing of its own, but may fill in an argument; one with no result must. */
    private Rule ruleForValue(Rule listed) {
        boolean givesNothing = descriptor.endsWith("V") && !name.equals("<init>");
        boolean mayFill = givesNothing || !Modifier.isPublic(modifiers);
        boolean takesObject = false;
        java.util.List<String> types = Descriptors.types(descriptor);
        for (String type : types.subList(0, types.size() - 1)) {
            takesObject |= type.length() > 1 && !type.equals("Ljava/lang/String;");
            mayFill |= type.startsWith("L") && !type.equals("Ljava/lang/String;") && !type.equals("Ljava/lang/Object;")
                    && !type.equals("Ljava/lang/CharSequence;");
        }
        if (givesNothing && !takesObject && Modifier.isPublic(modifiers)) {
            return Rule.UNKNOWN;
        }
        return mayFill ? Rule.named("confined") : listed;
    }

    Target asNew() {
        if (asNew == null) {
            asNew = new Target(owner, name, descriptor, modifiers, true);
            asNew.onExisting = this;
            asNew.unlinked = unlinked;
        }
        return asNew;
    }

    /** Its lifted copy; null if it can have none. */
    Body body() {
        return bodyKnown ? body : findBody();
    }

    @DontInline
    private Body findBody() {
        bodyKnown = true;
        boolean hasCode = !Modifier.isNative(modifiers) && !Modifier.isAbstract(modifiers) && !ofValue
                && (isProgram || ownerType.isPlatform());
        if (hasCode) {
            body = isNew ? onExisting.body() : Companion.bodyOf(owner, name, descriptor);
        }
        return body;
    }

    private boolean givesInput() {
        String type = isNew ? owner.getName() : descriptor.substring(descriptor.lastIndexOf(')'));
        return rule.kind == Rule.Kind.OBSERVES || type.contains("InputStream") || type.contains("Enumeration");
    }

    /** For the report, when a call of it narrows the run. */
    String cause() {
        if (cause == null) {
            cause = "a call of " + this;
        }
        return cause;
    }

    @Override
    public String toString() {
        return name.equals("<init>") ? "new " + owner.getName() : owner.getName() + "." + name;
    }
}
