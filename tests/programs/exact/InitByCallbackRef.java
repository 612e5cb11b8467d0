// Unlifted code is the first to use a class that only other configurations have initialised.
import java.io.File;

public class InitByCallbackRef {
    @Conditional static boolean A = Boolean.getBoolean("A");

    static class Driver {
        static {
            System.out.println("driver loaded");
        }
        static boolean wanted(File file) {
            return true;
        }
    }

    public static void main(String[] args) throws Exception {
        new File("x.txt").createNewFile();
        if (A)
            Driver.wanted(null);
        System.out.println(new File(".").listFiles(Driver::wanted).length);
        System.out.println(A);
    }
}
