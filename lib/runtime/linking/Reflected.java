package vlift.runtime.linking;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import vlift.runtime.rules.Kind;
import vlift.runtime.symbols.Descriptors;

/** The targets of reflection's methods and constructors. */
public final class Reflected {
    private static final java.util.Map<Executable, Target> TARGETS = new java.util.HashMap<>();

    private Reflected() {
    }

    /** The rule's kind for a Method or Constructor outside the program; else null. */
    public static Kind kindOfInvoked(Object member) {
        Target target = member instanceof Executable executable ? targetOf(executable) : null;
        return target == null || target.isProgram ? null : target.rule.kind;
    }

    public static Target targetOf(Executable member) {
        synchronized (TARGETS) {
            Target known = TARGETS.get(member);
            if (known != null) {
                return known;
            }
        }
        Target target = resolve(member);
        synchronized (TARGETS) {
            TARGETS.put(member, target);
        }
        return target;
    }

    private static Target resolve(Executable member) {
        Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
        return Linker.find(member.getDeclaringClass(), member instanceof Method ? member.getName() : "<init>",
                Descriptors.of(result, member.getParameterTypes()));
    }
}
