import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;

/**
 * Usage: ContractCheck RUNTIME-JAR, with the rows of a contract as input. Prints each row that the runtime does not
 * honour, and each public member of its top package that has no row.
 */
public final class ContractCheck {
    private ContractCheck() {
    }

    public static void main(String[] args) throws Exception {
        List<String> problems = new ArrayList<>();
        List<String> rows = new BufferedReader(new InputStreamReader(System.in)).lines().toList();
        for (String row : rows) {
            if (!isHonoured(row)) {
                problems.add("not in the runtime: " + row);
            }
        }
        try (ZipFile jar = new ZipFile(args[0])) {
            for (String file : jar.stream().map(entry -> entry.getName()).toList()) {
                if (file.matches("vlift/runtime/\\w+\\.class")) {
                    String name = file.replace(".class", "");
                    Set<String> unlisted = rowsOf(name, load(name), Modifier.PUBLIC);
                    unlisted.removeAll(rows);
                    unlisted.forEach(row -> problems.add("not in the contract: " + row));
                }
            }
        }
        problems.forEach(System.out::println);
        System.exit(problems.isEmpty() ? 0 : 1);
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name.replace('/', '.'), false, ContractCheck.class.getClassLoader());
    }

    private static boolean isHonoured(String row) throws IllegalAccessException {
        String[] words = row.split(" ");
        try {
            Class<?> owner = load(words[1]);
            if (words[0].equals("constant")) {
                return constant(owner.getDeclaredField(words[2])).equals(words[3]);
            }
            // Companions implement what is abstract; all else is used from any package.
            Set<String> offered = new HashSet<>();
            for (Class<?> each = owner; each != Object.class; each = each.getSuperclass()) {
                offered.addAll(rowsOf(words[1], each, Modifier.PUBLIC));
                offered.addAll(rowsOf(words[1], each, Modifier.PROTECTED | Modifier.ABSTRACT));
            }
            return Modifier.isPublic(owner.getModifiers())
                    && offered.contains(row.replaceFirst("^putfield", "getfield"));
        } catch (ClassNotFoundException | NoSuchFieldException e) {
            return false;
        }
    }

    private static String constant(Field field) throws IllegalAccessException {
        field.setAccessible(true);
        return field.getType() == String.class ? field.get(null).toString().replace('.', '/')
                : Integer.toString(field.getInt(null));
    }

    /** A row for each member that the class declares with all these modifiers. */
    private static Set<String> rowsOf(String owner, Class<?> type, int modifiers) {
        Set<String> rows = new HashSet<>();
        for (Method method : type.getDeclaredMethods()) {
            if ((method.getModifiers() & modifiers) == modifiers) {
                String use = Modifier.isStatic(method.getModifiers()) ? "invokestatic" : "invokevirtual";
                rows.add(String.join(" ", use, owner, method.getName(),
                        descriptor(method.getReturnType(), method.getParameterTypes())));
            }
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if ((constructor.getModifiers() & modifiers) == modifiers) {
                rows.add("invokespecial " + owner + " <init> "
                        + descriptor(void.class, constructor.getParameterTypes()));
            }
        }
        for (Field field : type.getDeclaredFields()) {
            if ((field.getModifiers() & modifiers) == modifiers) {
                String use = Modifier.isStatic(field.getModifiers()) ? "getstatic" : "getfield";
                rows.add(String.join(" ", use, owner, field.getName(), field.getType().descriptorString()));
            }
        }
        return rows;
    }

    private static String descriptor(Class<?> result, Class<?>[] parameters) {
        return MethodType.methodType(result, parameters).toMethodDescriptorString();
    }
}
