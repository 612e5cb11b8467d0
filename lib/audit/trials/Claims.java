package vlift.audit;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** The lines of vclaims: a rule and a verdict for each class and method. */
public final class Claims {
    private final Map<String, Claim> byName = new LinkedHashMap<>();

    /** The member is empty for a class as a whole. */
    public static final class Claim {
        public final String rule;
        public final String owner;
        public final String member;
        String verdict;
        String note;

        Claim(String[] columns) {
            verdict = columns[0];
            rule = columns[1];
            owner = columns[2];
            member = columns[3];
            note = columns[4];
        }

        /** The kinds stand between bars. */
        public boolean is(String kinds) {
            int plus = rule.indexOf('+');
            return ("|" + kinds + "|").contains("|" + (plus < 0 ? rule : rule.substring(0, plus)) + "|");
        }

        Class<?> load() throws ClassNotFoundException {
            return Class.forName(owner.replace('/', '.'), false, ClassLoader.getSystemClassLoader());
        }

        @Override
        public String toString() {
            return String.join("\t", verdict, rule, owner, member, note);
        }
    }

    public Claims(BufferedReader lines) throws IOException {
        for (String line; (line = lines.readLine()) != null;) {
            Claim claim = new Claim(line.split("\t", -1));
            byName.put(claim.owner + "." + claim.member, claim);
        }
    }

    public Collection<Claim> all() {
        return byName.values();
    }

    /** Null if the class has no rule. */
    public Claim of(Class<?> type) {
        return byName.get(type.getName().replace('.', '/') + ".");
    }

    /** Null if the method has no rule. */
    public Claim of(Executable member) {
        Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
        return byName.get(member.getDeclaringClass().getName().replace('.', '/') + "."
                + (member instanceof Method ? member.getName() : "<init>")
                + MethodType.methodType(result, member.getParameterTypes()).toMethodDescriptorString());
    }

    /** Whether the runtime takes instances of the class to have no state. */
    public boolean isValue(Class<?> type) {
        Claim claim = of(type);
        return Enum.class.isAssignableFrom(type) || claim != null && claim.is("value");
    }
}
