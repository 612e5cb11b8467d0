package vlift.runtime;

import java.lang.invoke.CallSite;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.Map;

/**
 * One lambda expression or method reference. Its instances are the JVM's real ones, so that any code can call
 * them; lifted code instead reads what they captured, and calls their implementation itself.
 */
final class Lambda extends Dynamic {
    /** Whether lifted code has made a lambda that plain code must give the same instance for. */
    static boolean anyMadeLifted;

    private static final Map<String, Lambda> BY_DESCRIPTION = new HashMap<>();
    private static final int INTERFACE_TYPE = 0;
    private static final int IMPLEMENTATION = 1;
    private static final int DYNAMIC_TYPE = 2;

    private final String captured;
    private final int referenceKind;
    /** As {@link Linker} reads it. */
    private final String callee;
    /** Letters of the implementation's arguments, its receiver included, and of its result. */
    private final String implementationTypes;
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
        transparent = member.startsWith(caller.getName().replace('.', '/') + ".lambda$") && Type.of(caller).lifted
                && (result == 'V' || result == last(implementationTypes));
    }

    static Lambda described(String description) {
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

    /** Plain code has made this instance. */
    static Object made(Object instance, String description) {
        Type type = Type.of(instance.getClass());
        if (type.lambda == null) {
            described(description).claim(instance);
        }
        return type.lambda.shared != null ? type.lambda.shared : instance;
    }

    private static char last(String letters) {
        return letters.charAt(letters.length() - 1);
    }

    private void claim(Object instance) {
        Type.of(instance.getClass()).lambda = this;
        if (real == null) {
            real = instance.getClass();
            shared = captured.length() == 1 ? instance : null;
        }
        if (!transparent) {
            PlainCalls.markOdd(name);
        }
        Target target = transparent || callee.charAt(0) == Linker.VIRTUAL && !callee.startsWith("Vjava/lang/")
                ? null : Linker.target(callee, null);
        if (target != null && target.rule.kind == Rule.Kind.UNLIFTED) {
            // The JDK may call it where no guard is.
            Run.goSingle(target.cause());
        }
    }

    String implementation() {
        return symbol(IMPLEMENTATION);
    }

    boolean couldMake(Class<?> type) {
        return descriptor.endsWith(type.getInterfaces()[0].descriptorString())
                && Type.of(type).fields().length == captured.length() - 1;
    }

    /** Whether plain code may call the instance: that runs guarded code, and returns its result untouched. */
    boolean passesThrough(Object instance) {
        Records.Entry entry = Records.find(instance);
        return transparent && (entry == null || entry.shadowCount == 0);
    }

    /** Makes an instance. */
    @Override
    Object call(Object[] values) {
        if (real == null) {
            claim(link());
            anyMadeLifted |= shared != null && Type.of(caller).lifted;
        }
        if (shared != null) {
            return shared;
        }
        Object instance = Memory.allocate(real);
        boolean conditional = Calls.hasConditional(values);
        if (conditional) {
            Records.born(instance);
            PlainCalls.markOdd(name);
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
                arguments[i] = i == IMPLEMENTATION ? implementation(lookup)
                        : ((Symbol) constants.get(i)).kind() == 'T' ? Linker.methodType(symbol(i)) : value(i);
            }
            MethodType factory = Linker.methodType(descriptor);
            CallSite site = arguments.length > DYNAMIC_TYPE + 1
                    ? LambdaMetafactory.altMetafactory(lookup, name, factory, arguments)
                    : LambdaMetafactory.metafactory(lookup, name, factory, (MethodType) arguments[INTERFACE_TYPE],
                            (MethodHandle) arguments[IMPLEMENTATION], (MethodType) arguments[DYNAMIC_TYPE]);
            Object[] blanks = new Object[captured.length() - 1];
            for (int i = 0; i < blanks.length; i++) {
                blanks[i] = Prim.box(Prim.initial(captured.charAt(i)), captured.charAt(i));
            }
            return site.getTarget().invokeWithArguments(blanks);
        } catch (Throwable e) {
            throw Live.stop("a lambda in " + caller.getName() + " does not link: " + e);
        }
    }

    private MethodHandle implementation(MethodHandles.Lookup lookup) throws ReflectiveOperationException {
        String[] parts = symbol(IMPLEMENTATION).split("\\.");
        Class<?> owner = Linker.load(parts[0]);
        MethodType type = Linker.methodType(parts[2]);
        return switch (referenceKind) {
            case MethodHandleInfo.REF_invokeStatic -> lookup.findStatic(owner, parts[1], type);
            case MethodHandleInfo.REF_invokeSpecial -> lookup.findSpecial(owner, parts[1], type, caller);
            case MethodHandleInfo.REF_newInvokeSpecial -> lookup.findConstructor(owner, type);
            default -> lookup.findVirtual(owner, parts[1], type);
        };
    }

    /** Calls an instance, the first argument, through this method of its class. */
    Object apply(Target method, Object[] arguments) {
        int count = captured.length() - 1;
        Object[] passed = new Object[count + arguments.length - 1];
        Slot[] fields = Type.of(arguments[0].getClass()).fields();
        for (int i = 0; i < count; i++) {
            passed[i] = Shadows.read(arguments[0], fields[i]);
        }
        for (int i = 1; i < arguments.length && !Run.isOver(); i++) {
            Object value = method.types[i] == 'L' ? ObjectOps.require(arguments[i], cast(i - 1), false) : arguments[i];
            passed[count + i - 1] = Conversion.apply(value, method.types[i], implementationTypes.charAt(count + i - 1));
        }
        if (callee.charAt(0) == Linker.NEW && !Run.isOver()) {
            Initialisers.use(Linker.target(callee, null).owner);
        }
        if (Run.isOver()) {
            return null;
        }
        return Conversion.apply(Calls.dispatch(callee, passed, null), last(implementationTypes), method.result);
    }

    private Class<?> cast(int parameter) {
        if (casts == null) {
            casts = Linker.methodType(symbol(DYNAMIC_TYPE)).wrap().parameterArray();
        }
        return casts[parameter];
    }
}
