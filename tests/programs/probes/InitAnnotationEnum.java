public class InitAnnotationEnum {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    enum Kind {
        ONE;
        int n;
    }
    @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
    @interface Of {
        Kind[] value();
    }
    @Of(Kind.ONE)
    static class Seen {
        static final int N = Seen.class.getAnnotation(Of.class).value()[0].n;
    }
    public static void main(String[] args) throws Throwable {
        Kind.ONE.n = 1;
        if (A)
            p(Seen.N);
        Kind.ONE.n = 2;
        p(Seen.N);
    }
}
