// A class that is defined at run time is the first to use the class of an option.
// runs: 1

public class LateFirstUse {

    public static class Flags {
        @Conditional
        public static boolean A = Boolean.getBoolean("A");
    }

    public static class Reader implements java.util.function.BooleanSupplier {
        @Override
        public boolean getAsBoolean() {
            return Flags.A;
        }
    }

    static class Loader extends ClassLoader {
        Class<?> define(byte[] bytes) {
            return defineClass(null, bytes, 0, bytes.length);
        }
    }

    public static void main(String[] args) throws Exception {
        Class<?> late =
                new Loader().define(LateFirstUse.class.getResourceAsStream("LateFirstUse$Reader.class").readAllBytes());
        System.out.println(((java.util.function.BooleanSupplier) late.getConstructor().newInstance()).getAsBoolean());
    }
}
