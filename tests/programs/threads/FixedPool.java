// Every configuration submits the same tasks to a fixed pool; options change what they return, and one may throw.
// runs: 1
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class FixedPool {
    @Conditional
    static boolean SKIP_COMMENTS = Boolean.getBoolean("SKIP_COMMENTS");
    @Conditional
    static boolean SKIP_BLANKS = Boolean.getBoolean("SKIP_BLANKS");
    @Conditional
    static boolean TRIM = Boolean.getBoolean("TRIM");
    @Conditional
    static boolean EXPAND_TABS = Boolean.getBoolean("EXPAND_TABS");
    @Conditional
    static boolean REJECT_EMPTY = Boolean.getBoolean("REJECT_EMPTY");
    @Conditional
    static boolean WIDTHS = Boolean.getBoolean("WIDTHS");
    @Conditional
    static boolean NUMBERED = Boolean.getBoolean("NUMBERED");
    @Conditional
    static boolean TOTAL = Boolean.getBoolean("TOTAL");

    static final List<String> DOCUMENTS = List.of("# stock list\nbolts 40\n\nnuts 55   \nwashers 200",
            "north\t12\nsouth\t7\n# east is closed for the winter", "", "   one indented line   ", "first\n\n\nlast");

    record Measure(int lines, int width) {
    }

    static Measure measure(String document) {
        if (REJECT_EMPTY && document.isEmpty())
            throw new IllegalArgumentException("empty document");
        int lines = 0;
        int width = 0;
        for (String line : document.split("\n")) {
            if (SKIP_COMMENTS && line.startsWith("#"))
                continue;
            if (SKIP_BLANKS && line.isEmpty())
                continue;
            String shown = TRIM ? line.trim() : line;
            if (EXPAND_TABS)
                shown = shown.replace("\t", "    ");
            lines++;
            width = Math.max(width, shown.length());
        }
        return new Measure(lines, width);
    }

    public static void main(String[] args) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        List<Future<Measure>> results = new ArrayList<>();
        for (String document : DOCUMENTS)
            results.add(pool.submit(() -> measure(document)));

        int total = 0;
        for (int i = 0; i < results.size(); i++) {
            String label = NUMBERED ? (i + 1) + ": " : "";
            try {
                Measure measure = results.get(i).get();
                total += measure.lines();
                System.out.println(label + measure.lines() + " lines" + (WIDTHS ? ", width " + measure.width() : ""));
            } catch (ExecutionException e) {
                System.out.println(label + e.getCause().getMessage());
            }
        }
        pool.shutdown();
        if (TOTAL)
            System.out.println(total + " lines in all");
    }
}
