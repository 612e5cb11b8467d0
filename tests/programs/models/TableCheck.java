import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Prints each entry of a barrier table that names nothing in this JDK, and fails if there is one. */
public final class TableCheck {
    private static final Set<String> ROLES =
            Set.of("vlift/role/Lambda", "vlift/role/Proxy", "vlift/role/Text", "vlift/role/Collections");

    private TableCheck() {
    }

    public static void main(String[] args) throws Exception {
        int missing = 0;
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            String[] words = line.replaceFirst("#.*", "").trim().split("\\s+");
            boolean ofMethods = words.length > 1 && words[1].endsWith(":");
            Set<String> methods = ofMethods ? methodsOf(words[1].replace(":", "")) : null;
            for (int i = ofMethods ? 2 : 1; i < words.length && !words[0].equals("vlift-barrier"); i++) {
                if (ofMethods ? !methods.contains(words[i]) : !exists(words[i])) {
                    System.out.println((ofMethods ? words[1] + " " : "") + words[i]);
                    missing++;
                }
            }
        }
        System.exit(missing == 0 ? 0 : 1);
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name.replace('/', '.'), false, ClassLoader.getSystemClassLoader());
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    private static boolean exists(String name) {
        String folder = name.replace("/*", "").replace('/', '.');
        return name.endsWith("/*")
                ? ModuleLayer.boot().modules().stream().anyMatch(m -> m.getPackages().contains(folder))
                : ROLES.contains(name) || load(name) != null;
    }

    /** A rule applies to the class that declares the method, so inherited ones do not count. */
    private static Set<String> methodsOf(String name) {
        Class<?> type = load(name);
        Set<String> names = new HashSet<>();
        if (type == null) {
            return names;
        }
        names.add("*");
        for (Method method : type.getDeclaredMethods()) {
            add(names, method.getName(), MethodType.methodType(method.getReturnType(), method.getParameterTypes()));
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            add(names, "<init>", MethodType.methodType(void.class, constructor.getParameterTypes()));
        }
        return names;
    }

    private static void add(Set<String> names, String name, MethodType type) {
        names.add(name);
        names.add(name + type.toMethodDescriptorString());
    }
}
