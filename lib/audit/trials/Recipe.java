package vlift.audit;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** How to make an object afresh: a static field, or a call on what further recipes make, the receiver first. */
public record Recipe(Member member, List<Recipe> operands) {
    public static boolean hasReceiver(Member member) {
        return member instanceof Method && !Modifier.isStatic(member.getModifiers());
    }

    public static Object call(Member member, Object[] operands) throws ReflectiveOperationException {
        if (member instanceof Field field) {
            return field.get(null);
        }
        if (member instanceof Constructor<?> constructor) {
            return constructor.newInstance(operands);
        }
        Method method = (Method) member;
        return hasReceiver(member) ? method.invoke(operands[0], Arrays.copyOfRange(operands, 1, operands.length))
                : method.invoke(null, operands);
    }

    /** The Java expression that does what {@link #call} does. The casts pick the overload. */
    public static String source(Member member, List<String> operands) {
        String owner = member.getDeclaringClass().getCanonicalName();
        if (member instanceof Field) {
            return owner + "." + member.getName();
        }
        Class<?>[] types = ((java.lang.reflect.Executable) member).getParameterTypes();
        int first = hasReceiver(member) ? 1 : 0;
        String arguments = java.util.stream.IntStream.range(0, types.length)
                .mapToObj(i -> "(" + types[i].getCanonicalName() + ") " + operands.get(first + i))
                .collect(Collectors.joining(", ", "(", ")"));
        if (member instanceof Constructor) {
            return "new " + owner + arguments;
        }
        return (first == 0 ? owner : "((" + owner + ") " + operands.get(0) + ")") + "." + member.getName() + arguments;
    }

    public Object[] makeOperands() throws ReflectiveOperationException {
        Object[] made = new Object[operands.size()];
        for (int i = 0; i < made.length; i++) {
            made[i] = operands.get(i).make();
            if (made[i] == null) {
                throw new InstantiationException("a recipe that once made an object now makes none");
            }
        }
        return made;
    }

    public Object make() throws ReflectiveOperationException {
        return call(member, makeOperands());
    }

    public int size() {
        return 1 + operands.stream().mapToInt(Recipe::size).sum();
    }

    /** As an expression of type Object, which can be cast to anything. */
    public String source() {
        return "(Object) " + source(member, operands.stream().map(Recipe::source).toList());
    }
}
