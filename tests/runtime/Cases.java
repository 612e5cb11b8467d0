import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Strand;

/**
 * Usage: Cases CLASS SEED [CASE], as the unlifted main class of a shared run. A case is a public static method that
 * takes a {@link Space}. The live set never grows again, so a case whose name starts with "narrow" runs only when it
 * is named; the others must leave the run as they found it.
 */
public final class Cases {
    private Cases() {
    }

    public static void main(String[] args) throws ReflectiveOperationException {
        Method[] methods = Class.forName(args[0]).getDeclaredMethods();
        Arrays.sort(methods, Comparator.comparing(Method::getName));
        int passed = 0;
        for (Method method : methods) {
            boolean wanted = args.length > 2 ? method.getName().equals(args[2]) : !narrows(method);
            if (wanted && Modifier.isPublic(method.getModifiers())) {
                run(method, new Space(Long.parseLong(args[1])));
                passed++;
            }
        }
        System.out.println("passed " + passed);
    }

    private static boolean narrows(Method method) {
        return method.getName().startsWith("narrow");
    }

    private static void run(Method method, Space space) throws IllegalAccessException {
        try {
            method.invoke(null, space);
            expect(Strand.thrown() == null, "an exception is still pending");
            expect(narrows(method) || space.live() == -1L, "the run has narrowed");
            Strand.runUnder(Context.ALL);
        } catch (InvocationTargetException | AssertionError e) {
            System.err.println("in " + method.getName());
            (e.getCause() == null ? e : e.getCause()).printStackTrace();
            // An exception would end only the running context.
            Runtime.getRuntime().halt(1);
        }
    }

    static void expect(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    static void expectSet(long got, long wanted) {
        expect(got == wanted, "the cells are " + Long.toHexString(got) + ", not " + Long.toHexString(wanted));
    }
}
