// Method handles carry conditional arguments to conditional code, which counts its calls through a static VarHandle.
// runs: 1
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;

public class HandlesAndCounter {
    @Conditional
    static boolean LOUD_INPUT = Boolean.getBoolean("LOUD_INPUT");
    @Conditional
    static boolean HIGH_GAIN = Boolean.getBoolean("HIGH_GAIN");
    @Conditional
    static boolean OFFSET = Boolean.getBoolean("OFFSET");
    @Conditional
    static boolean INVERT = Boolean.getBoolean("INVERT");
    @Conditional
    static boolean LIMIT = Boolean.getBoolean("LIMIT");
    @Conditional
    static boolean SECOND_PASS = Boolean.getBoolean("SECOND_PASS");
    @Conditional
    static boolean RESET = Boolean.getBoolean("RESET");
    @Conditional
    static boolean COUNT = Boolean.getBoolean("COUNT");

    static final VarHandle CALLS;

    static volatile int calls;

    static {
        try {
            CALLS = MethodHandles.lookup().findStaticVarHandle(HandlesAndCounter.class, "calls", int.class);
        } catch (ReflectiveOperationException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    static int amplify(int gain, int level) {
        CALLS.getAndAdd(1);
        return level * gain + (OFFSET ? 5 : 0);
    }

    static int shape(int level) {
        CALLS.getAndAdd(1);
        int shaped = LIMIT ? Math.min(level, 100) : level;
        return INVERT ? -shaped : shaped;
    }

    public static void main(String[] args) throws Throwable {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        MethodType unary = MethodType.methodType(int.class, int.class);
        MethodType binary = unary.appendParameterTypes(int.class);
        MethodHandle amplify = lookup.findStatic(HandlesAndCounter.class, "amplify", binary);
        MethodHandle shape = lookup.findStatic(HandlesAndCounter.class, "shape", unary);
        MethodHandle chain = MethodHandles.filterReturnValue(amplify, shape);

        for (int input = 10; input <= 30; input += 10) {
            int level = (int) chain.invokeExact(HIGH_GAIN ? 4 : 2, LOUD_INPUT ? input * 2 : input);
            if (SECOND_PASS)
                level = (int) shape.invokeExact(level * 2);
            System.out.println(input + " -> " + level);
        }
        if (RESET)
            System.out.println("reset " + CALLS.compareAndSet(6, 0));
        if (COUNT)
            System.out.println((int) CALLS.getVolatile() + " calls");
    }
}
