package vlift.runtime;

import vlift.runtime.values.Numbers;
import vlift.runtime.values.Prim;

/** The instructions of lifted code that compute on primitives, by opcode. */
public final class Arithmetic {
    private Arithmetic() {
    }

    public static Object add(Object left, Object right) {
        return Numbers.add(left, right);
    }

    public static Object unary(Object operand, int opcode) {
        return Numbers.binary(operand, Prim.ZERO, opcode);
    }

    public static Object binary(Object left, Object right, int opcode) {
        return Numbers.binary(left, right, opcode);
    }

    /** Division and remainder of integers, which can throw. */
    public static Object divide(Object left, Object right, int opcode, Sites sites, int index) {
        if (right instanceof Prim divisor && divisor.bits != 0) {
            return Numbers.binary(left, right, opcode);
        }
        return sites.all[index].check(Numbers.divide(left, right, opcode));
    }
}
