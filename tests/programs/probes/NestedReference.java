import java.io.File;
import java.io.FileFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

public class NestedReference {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        new File("d").mkdir();
        new File("d/x").createNewFile();
        List<File> all = new ArrayList<>();
        Predicate<File> add = all::add;
        if (A)
            new File("d").listFiles((FileFilter) f -> add.test(f));
        p(all);
    }
}
