import java.io.File;
import java.util.Scanner;

public class ScannerOnPipe {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        Scanner s = new Scanner(new File("/dev/null"));
        if (A)
            p(s.hasNext());
        s.close();
        p(B);
    }
}
