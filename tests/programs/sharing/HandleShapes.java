// Adapted, guarded and catching handles, accessors, updaters and a lambda from the metafactory.
// runs: 1
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.function.IntUnaryOperator;

public class HandleShapes {
    @Conditional
    static boolean WIDE = Boolean.getBoolean("WIDE");
    @Conditional
    static boolean FAILS = Boolean.getBoolean("FAILS");
    @Conditional
    static boolean BOUND = Boolean.getBoolean("BOUND");
    @Conditional
    static boolean NEGATE = Boolean.getBoolean("NEGATE");

    static int total;

    static class Cell {
        static final AtomicIntegerFieldUpdater<Cell> HITS = AtomicIntegerFieldUpdater.newUpdater(Cell.class, "hits");
        volatile int hits;
        long value;

        Cell(long value) {
            this.value = value;
        }

        String show(String prefix) {
            return prefix + value;
        }
    }

    static int checked(int value) {
        if (FAILS && value > 2)
            throw new IllegalStateException("large " + value);
        return NEGATE ? -value : value;
    }

    static int recover(IllegalStateException e, int value) {
        return e.getMessage().length() + value;
    }

    static boolean isSmall(int value) {
        return value < 2;
    }

    static int add(int left, int right) {
        return left + checked(right);
    }

    public static void main(String[] args) throws Throwable {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        MethodType unary = MethodType.methodType(int.class, int.class);
        MethodHandle checked = lookup.findStatic(HandleShapes.class, "checked", unary);
        MethodHandle recover = lookup.findStatic(
                HandleShapes.class, "recover", unary.insertParameterTypes(0, IllegalStateException.class));
        MethodHandle small = lookup.findStatic(HandleShapes.class, "isSmall", unary.changeReturnType(boolean.class));
        MethodHandle safe = MethodHandles.guardWithTest(small, MethodHandles.identity(int.class),
                MethodHandles.catchException(checked, IllegalStateException.class, recover));
        for (int i = 1; i < 4; i++)
            System.out.println((int) safe.invokeExact(WIDE ? i * 2 : i));

        Object cell =
                lookup.findConstructor(Cell.class, MethodType.methodType(void.class, long.class)).invoke(WIDE ? 7 : 5);
        MethodHandle show = lookup.findVirtual(Cell.class, "show", MethodType.methodType(String.class, String.class));
        if (BOUND)
            lookup.findSetter(Cell.class, "value", long.class).bindTo(cell).invoke(99);
        System.out.println(
                MethodHandles.insertArguments(show, 1, BOUND ? "bound " : "free ").invokeWithArguments(cell));
        if (NEGATE)
            Cell.HITS.addAndGet((Cell) cell, 3);
        lookup.findStaticSetter(HandleShapes.class, "total", int.class)
                .invokeExact(Cell.HITS.incrementAndGet((Cell) cell));
        System.out.println(total);

        MethodHandle add = lookup.findStatic(HandleShapes.class, "add", unary.appendParameterTypes(int.class));
        IntUnaryOperator adder =
                (IntUnaryOperator) LambdaMetafactory
                        .metafactory(lookup, "applyAsInt", MethodType.methodType(IntUnaryOperator.class, int.class),
                                unary, add, unary)
                        .getTarget()
                        .invokeExact(total);
        System.out.println(adder.applyAsInt(WIDE ? 3 : 1));
    }
}
