package vlift.runtime.values;

import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;

/**
 * A primitive value in lifted code, by its bits. It is no {@link Integer} or the like because those are
 * references to the program: equal primitives are one value, equal boxes are not.
 */
public abstract class Prim {
    private static final int LOWEST_CACHED = -128;
    @Stable
    private static final Prim[] CACHED = new Prim[1024];

    static {
        for (int i = 0; i < CACHED.length; i++) {
            CACHED[i] = PrimMaker.newPrim(i + LOWEST_CACHED);
        }
    }

    public static final Prim ZERO = of(0);
    public static final Prim ONE = of(1);

    /** Types narrower than long are sign-extended, as on the JVM's stack. */
    @Stable
    public final long bits;

    protected Prim(long bits) {
        this.bits = bits;
    }

    @ForceInline
    public static Prim of(long bits) {
        long index = bits - LOWEST_CACHED;
        return index >= 0 && index < CACHED.length ? CACHED[(int) index] : PrimMaker.newPrim(bits);
    }

    public static Prim of(int value) {
        return of((long) value);
    }

    public static Prim of(float value) {
        return of(Float.floatToRawIntBits(value));
    }

    public static Prim of(double value) {
        return of(Double.doubleToRawLongBits(value));
    }

    public static Prim of(boolean value) {
        return value ? ONE : ZERO;
    }

    public static long asLong(Object value) {
        return ((Prim) value).bits;
    }

    public static int asInt(Object value) {
        return (int) ((Prim) value).bits;
    }

    public static float asFloat(Object value) {
        return Float.intBitsToFloat(asInt(value));
    }

    public static double asDouble(Object value) {
        return Double.longBitsToDouble(asLong(value));
    }

    /** Whether two unconditional values are the same value. */
    @ForceInline
    public static boolean same(Object left, Object right) {
        return left == right || left instanceof Prim a && right instanceof Prim b && a.bits == b.bits;
    }

    /** The value that a field of this type (a descriptor's first letter) starts with. */
    public static Object initial(char type) {
        return isReference(type) ? null : ZERO;
    }

    public static boolean isReference(char type) {
        return type == 'L' || type == '[';
    }

    /** The box that the program would get for a value of this type; a reference stays as it is. */
    public static Object box(Object value, char type) {
        return switch (type) {
            case 'Z' -> Boolean.valueOf(asInt(value) != 0);
            case 'B' -> Byte.valueOf((byte) asInt(value));
            case 'C' -> Character.valueOf((char) asInt(value));
            case 'S' -> Short.valueOf((short) asInt(value));
            case 'I' -> Integer.valueOf(asInt(value));
            case 'J' -> Long.valueOf(asLong(value));
            case 'F' -> Float.valueOf(asFloat(value));
            case 'D' -> Double.valueOf(asDouble(value));
            default -> value;
        };
    }

    /** The inverse of {@link #box}, widening where the box holds a narrower type. */
    static Object unbox(Object box, char type) {
        if (type == 'V' || isReference(type)) {
            return box;
        }
        if (box instanceof Boolean flag) {
            return of(flag.booleanValue());
        }
        Number number = box instanceof Character letter ? Integer.valueOf(letter) : (Number) box;
        return switch (type) {
            case 'F' -> of(number.floatValue());
            case 'D' -> of(number.doubleValue());
            default -> of(number.longValue());
        };
    }
}
