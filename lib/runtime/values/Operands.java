package vlift.runtime.values;

import jdk.internal.vm.annotation.DontInline;

/** Arrays of values, as calls take them. */
public final class Operands {
    private Operands() {
    }

    public static Object[] prepend(Object first, Object[] rest) {
        Object[] all = new Object[rest.length + 1];
        all[0] = first;
        System.arraycopy(rest, 0, all, 1, rest.length);
        return all;
    }

    /** Those whose letter is L, in their order. */
    public static Object[] references(char[] types, Object[] arguments) {
        Object[] references = new Object[arguments.length + 1];
        for (int i = 0, count = 0; i < arguments.length; i++) {
            if (types[i] == 'L') {
                references[count++] = arguments[i];
            }
        }
        return references;
    }

    /** Also cuts the arguments to the running context. */
    public static boolean hasConditional(Object[] arguments) {
        for (Object argument : arguments) {
            if (argument instanceof Choice) {
                return staysConditional(arguments);
            }
        }
        return false;
    }

    @DontInline
    private static boolean staysConditional(Object[] arguments) {
        boolean any = false;
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof Choice) {
                arguments[i] = Choice.lazilyHere(arguments[i]);
                any |= arguments[i] instanceof Choice;
            }
        }
        return any;
    }
}
