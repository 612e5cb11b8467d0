// A loader that counts and prints must be asked by each configuration at its own first use.
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntUnaryOperator;

public class CountingLoader {
    @Conditional
    static boolean EARLY = Boolean.getBoolean("EARLY");
    @Conditional
    static boolean LATE = Boolean.getBoolean("LATE");
    @Conditional
    static boolean DEBUG = Boolean.getBoolean("DEBUG");

    public static class Part {
        static int size() {
            return 3;
        }
    }

    public static class Whole implements IntUnaryOperator {
        @Override
        public int applyAsInt(int value) {
            return value == 0 ? 0 : Part.size();
        }
    }

    static class Counting extends ClassLoader {
        int defined;

        Counting() {
            super(null);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (DEBUG)
                System.out.println("loading " + name);
            try (InputStream in = CountingLoader.class.getResourceAsStream(name + ".class")) {
                byte[] bytes = in.readAllBytes();
                defined++;
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    public static void main(String[] args) throws Exception {
        Counting loader = new Counting();
        IntUnaryOperator whole =
                (IntUnaryOperator) loader.loadClass("CountingLoader$Whole").getConstructor().newInstance();
        System.out.println(whole.applyAsInt(EARLY ? 1 : 0) + " " + loader.defined);
        System.out.println(whole.applyAsInt(LATE ? 1 : 0) + " " + loader.defined);
    }
}
