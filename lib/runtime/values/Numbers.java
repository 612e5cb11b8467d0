package vlift.runtime.values;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/** Computes on primitives, conditional or not, by opcode (JVMS 6.5). */
public final class Numbers extends Step {
    public static final int IADD = 96;

    private static final int FEW = 16;
    private static final int FIRST_SHIFT = 120;
    private static final int FIRST_CONVERSION = 133;
    private static final int FIRST_COMPARISON = 148;

    private final int opcode;

    private Numbers(int opcode) {
        this.opcode = opcode;
    }

    public static Object add(Object left, Object right) {
        if (left instanceof Prim a && right instanceof Prim b) {
            return Prim.of((int) a.bits + (int) b.bits);
        }
        return spread(left, right, IADD);
    }

    public static Object binary(Object left, Object right, int opcode) {
        if (left instanceof Prim a && right instanceof Prim b) {
            return Prim.of(compute(a.bits, b.bits, opcode));
        }
        return spread(left, right, opcode);
    }

    /** Division and remainder of integers: throws wherever the divisor is zero. */
    public static Object divide(Object left, Object right, int opcode) {
        return new Numbers(opcode).each(left, right);
    }

    @Override
    public Object apply(Object[] operands) {
        if (Prim.asLong(operands[1]) == 0) {
            return Strand.raise(new ArithmeticException("/ by zero"));
        }
        return binary(operands[0], operands[1], opcode);
    }

    @DontInline
    private static Object spread(Object leftValue, Object rightValue, int opcode) {
        Object left = Choice.here(leftValue);
        Object right = Choice.here(rightValue);
        if (left instanceof Choice a && right instanceof Choice b) {
            return cross(a, b, opcode);
        }
        if (!(left instanceof Choice) && !(right instanceof Choice)) {
            return binary(left, right, opcode);
        }
        Choice choice = (Choice) (left instanceof Choice ? left : right);
        Object[] results = new Object[choice.values.length];
        for (int i = 0; i < results.length; i++) {
            Object value = choice.values[i];
            results[i] = choice == left ? binary(value, right, opcode) : binary(left, value, opcode);
        }
        return under(choice.conditions, results);
    }

    /** The conditions are those of a value in the running context. They are kept unless two results are equal. */
    private static Object under(Context[] conditions, Object[] results) {
        if (results.length <= FEW && areDistinct(results)) {
            Run.budget().charge(results.length);
            return new Choice(conditions, results);
        }
        Merge merge = new Merge();
        for (int i = 0; i < results.length; i++) {
            merge.add(conditions[i], results[i]);
        }
        return merge.result();
    }

    private static boolean areDistinct(Object[] numbers) {
        for (int i = 1; i < numbers.length; i++) {
            for (int k = 0; k < i; k++) {
                if (((Prim) numbers[i]).bits == ((Prim) numbers[k]).bits) {
                    return false;
                }
            }
        }
        return true;
    }

    /** For each alternative of the first, the result with the one alternative of the second that it meets; or null. */
    private static Object[] pairwise(Choice fine, Choice coarse, boolean isFineLeft, int opcode) {
        Object[] results = new Object[fine.values.length];
        for (int i = 0; i < results.length; i++) {
            Context condition = fine.conditions[i];
            int k = i < coarse.values.length && coarse.conditions[i] == condition ? i : 0;
            while (k < coarse.values.length && condition.and(coarse.conditions[k]) != condition) {
                k++;
            }
            if (k == coarse.values.length) {
                return null;
            }
            results[i] = isFineLeft ? binary(fine.values[i], coarse.values[k], opcode)
                                    : binary(coarse.values[k], fine.values[i], opcode);
        }
        return results;
    }

    @DontInline
    private static Object cross(Choice left, Choice right, int opcode) {
        Choice fine = left.values.length >= right.values.length ? left : right;
        Object[] results =
                fine.values.length > FEW ? null : pairwise(fine, fine == left ? right : left, fine == left, opcode);
        if (results != null) {
            return under(fine.conditions, results);
        }
        Merge merge = new Merge();
        for (int i = 0; i < left.values.length; i++) {
            Context condition = left.conditions[i].now();
            Object seen = condition == Context.NONE ? null : right.within(condition);
            if (seen instanceof Choice some) {
                for (int k = 0; k < some.values.length; k++) {
                    merge.add(some.conditions[k], binary(left.values[i], some.values[k], opcode));
                }
            } else if (seen != null) {
                merge.add(condition, binary(left.values[i], seen, opcode));
            }
        }
        Object result = merge.result();
        if (result instanceof Choice choice && choice.values.length > Run.MOST_ALTERNATIVES) {
            return Narrowing.decide(choice, "a number with more than " + Run.MOST_ALTERNATIVES + " alternatives");
        }
        return result;
    }

    private static long compute(long a, long b, int opcode) {
        if (opcode < FIRST_SHIFT) {
            // Each of add, sub, mul, div, rem and neg comes for int, long, float and double.
            int operation = (opcode - IADD) / 4;
            return switch (opcode & 3) {
                case 0 -> (int) integral(a, b, operation);
                case 1 -> integral(a, b, operation);
                case 2 -> bits((float) floating(toFloat(a), toFloat(b), operation));
                default -> bits(floating(toDouble(a), toDouble(b), operation));
            };
        }
        if (opcode < FIRST_CONVERSION) {
            return bitwise(a, b, opcode - FIRST_SHIFT);
        }
        return opcode < FIRST_COMPARISON ? convert(a, opcode - FIRST_CONVERSION)
                                         : compare(a, b, opcode - FIRST_COMPARISON);
    }

    private static long integral(long a, long b, int operation) {
        return switch (operation) {
            case 0 -> a + b;
            case 1 -> a - b;
            case 2 -> a * b;
            case 3 -> a / b;
            case 4 -> a % b;
            default -> -a;
        };
    }

    /** Serves floats too: a double has over twice their precision, so rounding twice changes nothing. */
    private static double floating(double a, double b, int operation) {
        return switch (operation) {
            case 0 -> a + b;
            case 1 -> a - b;
            case 2 -> a * b;
            case 3 -> a / b;
            case 4 -> a % b;
            default -> -a;
        };
    }

    /** From ishl to lxor. */
    private static long bitwise(long a, long b, int operation) {
        return switch (operation) {
            case 0 -> (int) a << (int) b;
            case 1 -> a << (int) b;
            case 2 -> (int) a >> (int) b;
            case 3 -> a >> (int) b;
            case 4 -> (int) a >>> (int) b;
            case 5 -> a >>> (int) b;
            case 6, 7 -> a & b;
            case 8, 9 -> a | b;
            default -> a ^ b;
        };
    }

    /** From i2l to i2s. */
    private static long convert(long a, int conversion) {
        return switch (conversion) {
            case 0 -> a;
            case 1, 4 -> bits((float) a);
            case 2, 5 -> bits((double) a);
            case 3 -> (int) a;
            case 6 -> (int) toFloat(a);
            case 7 -> (long) toFloat(a);
            case 8 -> bits((double) toFloat(a));
            case 9 -> (int) toDouble(a);
            case 10 -> (long) toDouble(a);
            case 11 -> bits((float) toDouble(a));
            case 12 -> (byte) a;
            case 13 -> (char) a;
            default -> (short) a;
        };
    }

    /** From lcmp to dcmpg. */
    private static long compare(long a, long b, int comparison) {
        if (comparison == 0) {
            return Long.compare(a, b);
        }
        double left = comparison < 3 ? toFloat(a) : toDouble(a);
        double right = comparison < 3 ? toFloat(b) : toDouble(b);
        if (left == right) {
            return 0;
        }
        boolean unorderedIsLess = comparison % 2 == 1;
        return left < right || unorderedIsLess && !(left > right) ? -1 : 1;
    }

    private static float toFloat(long bits) {
        return Float.intBitsToFloat((int) bits);
    }

    private static double toDouble(long bits) {
        return Double.longBitsToDouble(bits);
    }

    private static long bits(float value) {
        return Float.floatToRawIntBits(value);
    }

    private static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }
}
