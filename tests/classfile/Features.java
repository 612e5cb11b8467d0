// As many parts of the class file format as one source file can show. It prints what reflection sees.
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

public class Features<T extends @Use Comparable<T>> implements @Use Cloneable {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Rich {
        byte b() default -1;
        char c() default '\uffff';
        short s() default 2;
        int i() default Integer.MIN_VALUE;
        long j() default Long.MIN_VALUE;
        float f() default Float.NaN;
        double d() default -0.0;
        boolean z() default true;
        String text() default "-";
        Class<?> type() default int[].class;
        ElementType kind() default ElementType.FIELD;
        Deprecated inner() default @Deprecated(since = "1");
        int[] list() default {};
    }

    @interface Hidden {}

    sealed interface Shape permits Dot, Box {}

    record Dot() implements Shape {}

    record Box(@Rich(list = {1, 2}) @Use int side, List<@Use String> names) implements Shape {}

    enum Colour { RED, GREEN }

    static final String ODD = "nul\0 lone\ud800 pair\ud83d\ude00 \u00e9 \"quoted\" \\ \n \u2028";
    static final double TINY = Double.MIN_VALUE;
    @Deprecated @Hidden volatile @Use long \u00e4 = 1L << 40;

    <@Use U> @Use int loops(@Rich int n, @Hidden final U u) throws @Use RuntimeException {
        @Use long total = 0;
        for (int i = 0; i < n; i += 200) {
            switch (i) {
                case 0, 1, 2 -> total++;
                default -> total += (@Use int) 1.5f;
            }
            switch (i * 31) {
                case -70000, 6200 -> total *= 3;
                default -> total ^= 100000;
            }
        }
        synchronized (this) {
            try {
                total /= u instanceof @Use String ? 0 : 1;
            } catch (@Use ArithmeticException e) {
                total += new @Use StringBuilder(n > 0 ? "a" : "bc").length();
            } finally {
                total += new int[2][3][].length;
            }
        }
        return (int) total;
    }

    public static void main(String[] args) throws Exception {
        Supplier<Shape> make = Dot::new;
        IntFunction<Object> local = n -> new Object() {};
        System.out.println(make.get() + " " + new Box(2, List.of("x")) + " " + Colour.valueOf("RED") + TINY);
        System.out.println(new Features<String>().loops(900, "u") + " " + Arrays.toString(ODD.chars().toArray()));
        System.out.println(local.apply(1).getClass().getEnclosingMethod() + " " + Box.class.getNestHost());
        System.out.println(Arrays.toString(Shape.class.getPermittedSubclasses()));
        for (var part : Box.class.getRecordComponents()) {
            Rich rich = part.getAnnotation(Rich.class);
            System.out.println(part.getAnnotatedType() + (rich == null ? "" : rich.inner() + " " + rich.d()));
        }
    }
}

@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER})
@interface Use {}
