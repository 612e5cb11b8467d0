import java.io.File;
import java.io.FileFilter;
import java.util.ArrayList;

public class InheritedFilter {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Bag extends ArrayList<Object> implements FileFilter {
        public boolean accept(File f) {
            return add(f);
        }
    }
    public static void main(String[] args) throws Throwable {
        new File("d").mkdir();
        new File("d/x").createNewFile();
        Bag b = new Bag();
        if (A)
            new File("d").listFiles(b);
        p(b);
    }
}
