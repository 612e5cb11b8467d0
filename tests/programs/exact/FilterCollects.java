import java.io.File;
import java.io.FileFilter;
import java.util.ArrayList;
import java.util.List;

public class FilterCollects {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) throws Throwable {
        new File("d").mkdir();
        new File("d/x").createNewFile();
        StringBuilder seen = new StringBuilder();
        if (A)
            new File("d").list((d, n) -> seen.append(n) != null);
        p(seen);
        List<File> all = new ArrayList<>();
        if (B)
            new File("d").listFiles((FileFilter) all::add);
        p(all);
    }
}
