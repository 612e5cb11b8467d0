package vlift.runtime.linking;

import java.lang.invoke.CallSite;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.Map;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Solo;
import vlift.runtime.heap.Traps;
import vlift.runtime.heap.Type;
import vlift.runtime.heap.UnseenCalls;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.symbols.Descriptors;
import vlift.runtime.symbols.Members;
import vlift.runtime.symbols.Words;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Operands;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Settings;

/**
 * One lambda expression or method reference. Its instances are the JVM's real ones, so that any code can call
 * them; lifted code instead reads what they captured, and calls their implementation itself.
 */
public final class Lambda extends DynamicSite {
    /** Whether lifted code has made a lambda that plain code must give the same instance for. */
    private static boolean anyMadeLifted;

    private static final Map<String, Lambda> BY_DESCRIPTION = new HashMap<>();
    private static final int INTERFACE_TYPE = 0;
    private static final int IMPLEMENTATION = 1;
    private static final int DYNAMIC_TYPE = 2;

    private final String captured;
    private final int referenceKind;
    /** As {@link Linker} reads it. */
    public final String callee;
    /** Letters of the implementation's arguments, its receiver included, and of its result. */
    public final String implementationTypes;
    private final boolean transparent;
    private Class<?>[] casts;
    private Class<?> real;
    private Object shared;

    private Lambda(Words words) {
        super(words);
        captured = Descriptors.letters(descriptor);
        referenceKind = ((Symbol) constants.get(IMPLEMENTATION)).kind() - '0';
        String member = symbol(IMPLEMENTATION);
        char way = "     VSXNV".charAt(referenceKind);
        callee = way + member;
        String letters = Descriptors.letters(member.substring(member.lastIndexOf('.') + 1));
        implementationTypes = way == Linker.STATIC ? letters
                : way == Linker.NEW ? letters.substring(0, letters.length() - 1) + "L" : "L" + letters;
        char result = last(Descriptors.letters(symbol(INTERFACE_TYPE)));
        transparent = Members.unscoped(member).startsWith(caller.getName().replace('.', '/') + ".lambda$")
                && Type.of(caller).lifted && (result == 'V' || result == last(implementationTypes));
    }

    public static Lambda described(String description) {
        synchronized (BY_DESCRIPTION) {
            Lambda lambda = BY_DESCRIPTION.get(description);
            if (lambda == null) {
                Words words = new Words(description);
                words.text();
                lambda = new Lambda(words);
                BY_DESCRIPTION.put(description, lambda);
            }
            return lambda;
        }
    }

    /** For a call site that the program has had LambdaMetafactory make. */
    public static void adopt(CallSite site, MethodHandles.Lookup lookup, String name, MethodType face,
            MethodHandle implementation, MethodType dynamic) {
        MethodHandleInfo member = lookup.revealDirect(implementation);
        String[] texts = {Members.scopedName(lookup.lookupClass()), "", name, site.type().toMethodDescriptorString(),
                "T", face.toMethodDescriptorString(), Integer.toString(member.getReferenceKind()),
                Members.scopedName(member.getDeclaringClass()) + "." + member.getName() + "."
                        + member.getMethodType().toMethodDescriptorString(),
                "T", dynamic.toMethodDescriptorString()};
        Lambda lambda = new Lambda(new Words(Words.join(texts)));
        try {
            lambda.claim(lambda.instanceFrom(site));
        } catch (Throwable e) {
            throw Live.stop("a lambda in " + lookup.lookupClass().getName() + " does not link: " + e);
        }
    }

    /** The lambda whose class this is; null if it is none that the runtime knows. */
    public static Lambda of(Type type) {
        return (Lambda) type.lambda();
    }

    /** Plain code has made this instance. */
    public static Object made(Object instance, String description) {
        Type type = Type.of(instance.getClass());
        if (type.lambda() == null) {
            described(description).claim(instance);
        }
        Initialisation.requireIfBehind(type.real);
        Object only = of(type).shared;
        return only != null ? only : instance;
    }

    private static char last(String letters) {
        return letters.charAt(letters.length() - 1);
    }

    private void claim(Object instance) {
        Type.of(instance.getClass()).keepLambda(this);
        if (real == null) {
            real = instance.getClass();
            shared = captured.length() == 1 ? instance : null;
        }
        if (!transparent) {
            Traps.markOdd(name);
        }
        Target body = UnseenCalls.canReach(instance.getClass()) ? Linker.forGuard("X".concat(callee.substring(1)), null)
                                                                : null;
        if (body != null && body.isProgram) {
            body.ownerType.markCalledUnseen();
        }
        Target target = transparent || callee.charAt(0) == Linker.VIRTUAL && !callee.startsWith("Vjava/lang/")
                ? null : Linker.target(callee, null);
        // The JDK may call it where no guard is.
        if (target != null && target.rule.kind == Kind.UNLIFTED) {
            Solo.goSolo(target.cause());
            target.rule.readySolo(target.name, null, target.cause());
        } else if (target != null && Settings.mayBeOpen() && target.rule.readsSettings()) {
            Settings.expose(target.cause());
        }
    }

    String implementation() {
        return symbol(IMPLEMENTATION);
    }

    boolean couldMake(Class<?> type) {
        return descriptor.endsWith(type.getInterfaces()[0].descriptorString())
                && Type.of(type).fields().length == captured.length() - 1;
    }

    /** Whether its implementation is guarded code, for any receiver that could have conditional state. */
    public boolean callsProgram() {
        Target declared = Linker.target(callee, null);
        return declared.isProgram && (callee.charAt(0) != Linker.VIRTUAL || !declared.ownerType.hasHybrid());
    }

    /** The method that it names, before any selection by a receiver. */
    public Target declaredTarget() {
        return Linker.target(callee, null);
    }

    /** Whether it takes nothing and gives an object. */
    public boolean isSupplier() {
        return symbol(INTERFACE_TYPE).startsWith("()L");
    }

    /** The receiver that the implementation gets if it takes one: what the instance captured, or else this argument. */
    public Object receiverOf(Object instance, Object argument) {
        return capturedCount() == 0 ? argument : Shadows.read(instance, Type.of(instance.getClass()).fields()[0]);
    }

    /** The method that a call runs; null if that depends on a receiver which is not at hand. */
    public Target targetFor(Object receiver) {
        boolean isOpen = callee.charAt(0) == Linker.VIRTUAL && receiver instanceof Choice;
        return isOpen ? null : Linker.forGuard(callee, receiver);
    }

    /** Whether plain code may call the instance: that runs guarded code, and returns its result untouched. */
    public boolean passesThrough(Object instance) {
        Records.Entry entry = Records.find(instance);
        return transparent && (entry == null || !entry.hasShadows());
    }

    /** Makes an instance. */
    @Override
    public Object call(Object[] values) {
        if (real == null) {
            claim(link());
            anyMadeLifted |= shared != null && Type.of(caller).lifted;
        }
        Initialisation.requireIfBehind(real);
        if (shared != null) {
            return shared;
        }
        Object instance = Memory.allocate(real);
        boolean conditional = Operands.hasConditional(values);
        if (conditional) {
            Records.born(instance);
            Traps.markOdd(name);
        }
        Slot[] fields = Type.of(real).fields();
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Choice) {
                Shadows.write(instance, fields[i], values[i]);
            } else {
                Memory.put(instance, fields[i].offset, fields[i].type, values[i]);
            }
        }
        return instance;
    }

    /** Has the JVM make the class, and gives a first instance. */
    private Object link() {
        try {
            MethodHandles.Lookup lookup = Invoker.lookupIn(caller);
            Object[] arguments = new Object[constants.size()];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = i == IMPLEMENTATION                  ? implementation(lookup)
                        : ((Symbol) constants.get(i)).kind() == 'T' ? Members.methodType(symbol(i), caller)
                                                                    : value(i);
            }
            MethodType factory = Members.methodType(descriptor, caller);
            CallSite site = arguments.length > DYNAMIC_TYPE + 1
                    ? LambdaMetafactory.altMetafactory(lookup, name, factory, arguments)
                    : LambdaMetafactory.metafactory(lookup, name, factory, (MethodType) arguments[INTERFACE_TYPE],
                            (MethodHandle) arguments[IMPLEMENTATION], (MethodType) arguments[DYNAMIC_TYPE]);
            return instanceFrom(site);
        } catch (Throwable e) {
            throw Live.stop("a lambda in " + caller.getName() + " does not link: " + e);
        }
    }

    private Object instanceFrom(CallSite site) throws Throwable {
        Object[] blanks = new Object[captured.length() - 1];
        for (int i = 0; i < blanks.length; i++) {
            blanks[i] = Prim.box(Prim.initial(captured.charAt(i)), captured.charAt(i));
        }
        return site.getTarget().invokeWithArguments(blanks);
    }

    private MethodHandle implementation(MethodHandles.Lookup lookup) throws ReflectiveOperationException {
        String[] parts = symbol(IMPLEMENTATION).split("\\.");
        Class<?> owner = Members.load(parts[0]);
        MethodType type = Members.methodType(parts[2], caller);
        return switch (referenceKind) {
            case MethodHandleInfo.REF_invokeStatic -> lookup.findStatic(owner, parts[1], type);
            case MethodHandleInfo.REF_invokeSpecial -> lookup.findSpecial(owner, parts[1], type, caller);
            case MethodHandleInfo.REF_newInvokeSpecial -> lookup.findConstructor(owner, type);
            default -> lookup.findVirtual(owner, parts[1], type);
        };
    }

    /** The class that an argument of the interface's method is cast to. */
    public Class<?> cast(int parameter) {
        if (casts == null) {
            casts = Members.methodType(symbol(DYNAMIC_TYPE), caller).wrap().parameterArray();
        }
        return casts[parameter];
    }

    public int capturedCount() {
        return captured.length() - 1;
    }

    public char resultType() {
        return last(implementationTypes);
    }

    public static boolean anyMadeLifted() {
        return anyMadeLifted;
    }
}
